/// What `for…in` steps through. Each sees changes to the array's length, as JavaScript's `for…of` does.
extension AnyJSArray {
    var eachValue: Values { Values(array: self) }

    struct Values: Sequence, IteratorProtocol {
        let array: AnyJSArray
        var index = -1

        mutating func next() -> JSValue? {
            index &+= 1
            return index < array.count ? array.get(index) : nil
        }
    }
}
