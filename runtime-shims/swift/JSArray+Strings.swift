/// Reads and writes of strings that copy no `JSValue`.
extension AnyJSArray {
    @inline(__always)
    func stringAt(_ index: some JSIndex) -> JSString {
        let position = index.jsPosition
        if holds(.mixed, at: position), case .string(let text) = slots[position] { return text }
        return findString(index.jsKey).unwrapped
    }

    @inline(__always)
    func stringOrNone(_ index: some JSIndex) -> JSString? {
        let position = index.jsPosition
        if holds(.mixed, at: position), case .string(let text) = slots[position] { return text }
        return findString(index.jsKey)
    }

    @inline(never) @_effects(releasenone)
    private func findString(_ index: Double) -> JSString? { get(index).unlessUndefined?.asString }

    @discardableResult
    func pushString(_ text: JSString) -> Int {
        guard _fastPath(storage == .mixed && count < capacity) else { return pushOne(.string(text)) }
        (slots + count).initialize(to: .string(text))
        count &+= 1
        return count
    }
}
