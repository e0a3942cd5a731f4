extension AnyJSArray {
    var eachNumber: Numbers { Numbers(array: self) }

    struct Numbers: Sequence, IteratorProtocol {
        let array: AnyJSArray
        var index = -1

        mutating func next() -> Double? {
            index &+= 1
            return index < array.count ? array.numberAt(index) : nil
        }
    }
}
