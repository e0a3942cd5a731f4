extension AnyJSArray {
    func eachObject<Element: JSObject>(_: Element.Type) -> Objects<Element> { Objects(array: self) }

    struct Objects<Element: JSObject>: Sequence, IteratorProtocol {
        let array: AnyJSArray
        var index = -1

        @inline(__always)
        mutating func next() -> Element? {
            index &+= 1
            return index < array.count ? array.objectAt(index, Element.self) : nil
        }
    }
}
