extension JSList {
    final func relativeElement(_ position: Double) -> JSValue {
        let index = offset(position)
        return index < 0 ? .undefined : element(at: index) ?? .undefined
    }

    final func requireIndex(_ position: Double) throws -> Int {
        let index = offset(position)
        guard index >= 0, index < count else { throw JSException.rangeError("Invalid index : \(position)") }
        return index
    }

    @inline(never)
    final func includes(_ wanted: JSValue, _ start: Double = 0) -> Bool {
        if let found = searchPlainly(for: wanted, from: start) { return found >= 0 }
        for index in JS.relativeIndex(start, in: count)..<count {
            if JS.sameValueZero(wanted, element(at: index) ?? .undefined) { return true }
        }
        return false
    }

    @inline(never)
    final func indexOf(_ wanted: JSValue, _ start: Double = 0) -> Int {
        if let found = searchPlainly(for: wanted, from: start) { return found }
        for index in JS.relativeIndex(start, in: count)..<count where holds(wanted, at: index) { return index }
        return -1
    }

    final func lastIndexOf(_ wanted: JSValue, _ start: Double = .infinity) -> Int {
        var index = Swift.min(offset(start), count - 1)
        while index >= 0 && !holds(wanted, at: index) { index -= 1 }
        return Swift.max(index, -1)
    }

    final func lastIndexOf(_ wanted: JSValue, _ start: AnyJSArray) throws -> Int {
        lastIndexOf(wanted, start.count == 0 ? .infinity : try JS.toNumber(start.get(0)))
    }

    /// Gives nothing unless the storage can be searched without boxing each element.
    private func searchPlainly(for wanted: JSValue, from position: Double) -> Int? {
        guard let array = self as? AnyJSArray else { return nil }
        var index = JS.relativeIndex(position, in: count)
        switch wanted {
        case .number(let number) where array.storage == .numbers && !number.isNaN:
            while index < count && array.numbers[index] != number { index &+= 1 }
        case .number(let number) where array.storage == .ints && JSMath.isSmall(number):
            while index < count && array.ints[index] != Int32(number) { index &+= 1 }
        case .object(let object) where array.storage == .objects:
            while index < count && array.objects[index] !== object { index &+= 1 }
        default:
            return nil
        }
        return index < count ? index : -1
    }

    private func holds(_ wanted: JSValue, at index: Int) -> Bool {
        if let value = element(at: index) { JS.strictEquals(wanted, value) } else { false }
    }

    /// A negative position counts from the end.
    private func offset(_ position: Double) -> Int {
        let index = JS.toInteger(position)
        return index < 0 ? index + count : index
    }
}
