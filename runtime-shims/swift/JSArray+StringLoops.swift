extension AnyJSArray {
    var eachString: Strings { Strings(array: self) }

    struct Strings: Sequence, IteratorProtocol {
        let array: AnyJSArray
        var index = -1

        mutating func next() -> JSString? {
            index &+= 1
            return index < array.count ? array.stringAt(index) : nil
        }
    }
}
