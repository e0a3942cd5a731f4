extension AnyJSArray {
    @discardableResult
    func push(_ values: AnyJSArray) -> Int { withElementsOf(values).count }

    @inline(__always)
    @discardableResult
    func pop() -> JSValue {
        if let number = popPlainNumber() { .number(number) } else { popValue() }
    }

    @inline(never)
    private func popValue() -> JSValue {
        guard count > 0 else { return .undefined }
        if storage == .objects {
            count &-= 1
            return .object((objects + count).move())
        }
        let last = get(count &- 1)
        truncate(to: count &- 1)
        return last
    }

    @inline(never)
    @discardableResult
    func shift() -> JSValue {
        guard count > 0 else { return .undefined }
        let first = get(0)
        release(from: 0, count: 1)
        forgetFirst(stride: stride)
        return first
    }

    @discardableResult
    func unshift(_ values: AnyJSArray) -> Int {
        replaceRange(at: 0, removing: 0, with: values)
        return count
    }

    @inline(never)
    func replaceRange(at start: Int, removing removed: Int, with values: AnyJSArray) {
        let source = values === self ? copy(0, count) : values
        resizeRange(at: start, removing: removed, adding: source.count, like: source.get(0))
        for index in 0..<source.count { store(source.get(index), at: start + index) }
    }
}
