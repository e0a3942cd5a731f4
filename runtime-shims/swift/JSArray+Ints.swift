/// For arrays that are expected to hold small whole numbers. Any other number turns their storage into doubles.
extension AnyJSArray {
    /// These two take small numbers.
    static func ofInts(_ elements: Int...) -> AnyJSArray {
        let array = AnyJSArray()
        array.convert(to: .ints)
        array.reserve(elements.count)
        for index in elements.indices { array.ints[index] = Int32(truncatingIfNeeded: elements[index]) }
        array.setCount(elements.count)
        return array
    }

    @inline(never)
    static func filledWithInt(_ length: Double, _ element: Int) throws -> AnyJSArray {
        let array = AnyJSArray()
        array.convert(to: .ints)
        array.refill(with: .number(Double(element)), length: try requireLength(length))
        return array
    }

    @inline(__always)
    static func isSmallAt(_ array: AnyJSArray?, _ index: some JSIndex) -> Bool {
        _fastPath(array?.holdsInt(at: index.jsPosition) == true)
    }

    /// The element is known to be whole.
    @inline(__always)
    func intAt(_ index: some JSIndex) -> Int {
        let position = index.jsPosition
        return _fastPath(holdsInt(at: position)) ? Int(ints[position]) : Int(numberAt(index.jsKey))
    }

    /// ToInt32 of the element, so 0 for `undefined`.
    @inline(__always)
    func int32At(_ index: some JSIndex) -> Int {
        let position = index.jsPosition
        return holdsInt(at: position) ? Int(ints[position]) : JS.toInt32(numberOrNaN(index))
    }

    @inline(__always)
    func setInt(_ index: some JSIndex, _ element: Int) {
        let position = index.jsPosition
        if _fastPath(holdsInt(at: position)) && _fastPath(JSMath.isSmall(element)) {
            ints[position] = Int32(truncatingIfNeeded: element)
        } else if holdsNumber(at: position) {
            numbers[position] = Double(element)
        } else {
            overwrite(index.jsKey, with: .number(Double(element)))
        }
    }
}
