extension AnyJSArray {
    /// `sort` with a comparator that subtracts. Without NaN or -0, which it leaves where they are, it need not run.
    @inline(never)
    @discardableResult
    func sortByDifference(_ compare: JSFunction, _ descends: Bool) throws -> AnyJSArray {
        if storage == .ints { convert(to: .numbers) }
        guard storage == .numbers else { return try sort(compare) }
        for index in 0..<count where numbers[index].isNaN || numbers[index].bitPattern == 1 << 63 {
            return try sort(compare)
        }
        JSNumberSort.sort(numbers, count: count)
        for index in 0..<(descends ? count / 2 : 0) {
            (numbers[index], numbers[count - 1 - index]) = (numbers[count - 1 - index], numbers[index])
        }
        return self
    }
}
