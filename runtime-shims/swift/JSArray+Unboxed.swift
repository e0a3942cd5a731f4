/// Reads and writes of objects and booleans that need no `JSValue` while the array stores them plainly.
extension AnyJSArray {
    /// Both ways end in one load, so the optimiser can see that the array keeps the object alive, and not retain it.
    @inline(__always)
    func objectAt<Element: JSObject>(_ index: some JSIndex, _ type: Element.Type) -> Element {
        let position = index.jsPosition
        return (holds(.objects, at: position) ? objects + position : lendObject(index.jsKey)).pointee.downcast(type)
    }

    private static let loan = UnsafeMutableRawPointer.allocate(byteCount: 8, alignment: 8)

    /// A place that points to the element without owning it, until the next call.
    @inline(never) @_effects(releasenone)
    private func lendObject(_ index: Double) -> UnsafeMutablePointer<JSObject> {
        // A box that is made for this read alone would be gone before it is used.
        if storage == .structs { convert(to: .mixed) }
        AnyJSArray.loan.storeBytes(of: Unmanaged.passUnretained(get(index).asObject), as: Unmanaged<JSObject>.self)
        return AnyJSArray.loan.assumingMemoryBound(to: JSObject.self)
    }

    func arrayOrNone(_ index: Int) -> AnyJSArray? { get(index).reference as? AnyJSArray }

    func setObject(_ index: some JSIndex, _ object: JSObject) {
        let position = index.jsPosition
        if holds(.objects, at: position) { objects[position] = object } else { set(index.jsKey, .object(object)) }
    }

    @discardableResult
    func pushObject(_ object: JSObject) -> Int {
        guard _fastPath(storage == .objects && count < capacity) else { return pushOne(.object(object)) }
        (objects + count).initialize(to: object)
        count &+= 1
        return count
    }

    @inline(__always)
    func isTruthyAt(_ index: some JSIndex) -> Bool {
        let position = index.jsPosition
        return holds(.booleans, at: position) ? booleans[position] : isTruthyValue(index.jsKey)
    }

    @inline(never) @_effects(releasenone)
    private func isTruthyValue(_ index: Double) -> Bool { JS.truthy(get(index)) }

    /// `setNumber` for an array that may hold other things.
    @inline(__always)
    func setAnyToNumber(_ index: some JSIndex, _ number: Double) {
        let position = index.jsPosition
        if holdsNumber(at: position) { numbers[position] = number } else { set(index.jsKey, .number(number)) }
    }

    @inline(__always)
    func setBoolean(_ index: some JSIndex, _ flag: Bool) {
        let position = index.jsPosition
        if holds(.booleans, at: position) { booleans[position] = flag } else { overwrite(index.jsKey, with: .boolean(flag)) }
    }

    /// `self[index] = source[sourceIndex]`.
    @inline(__always)
    func setFrom(_ index: some JSIndex, _ source: AnyJSArray, _ sourceIndex: some JSIndex) {
        let (to, from) = (index.jsPosition, sourceIndex.jsPosition)
        if holds(.objects, at: to) && source.holds(.objects, at: from) {
            objects[to] = source.objects[from]
        } else {
            set(index.jsKey, source.get(sourceIndex.jsKey))
        }
    }

    /// `self[index] === other[otherIndex]`.
    func isSameAt(_ index: Int, _ other: AnyJSArray, _ otherIndex: Int) -> Bool {
        holdsNumber(at: index) && other.holdsNumber(at: otherIndex)
            ? numbers[index] == other.numbers[otherIndex] : JS.strictEquals(get(index), other.get(otherIndex))
    }
}
