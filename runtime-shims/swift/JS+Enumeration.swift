extension JS {
    /// What `for…in` steps through.
    static func keysIn(_ value: JSValue) -> JSIterator { JSKeyIterator(JSProperties.holder(of: value) ?? JSObject()) }
}

private final class JSKeyIterator: JSIterator {
    private let object: JSObject
    private let names: AnyJSArray
    private var index = 0

    init(_ object: JSObject) {
        self.object = object
        names = JSOwnKeys.enumerableNames(of: object)
    }

    /// Skips a key that was deleted before its turn.
    override func step(_: JSValue) -> Bool {
        while index < names.count {
            value = names.get(index)
            index += 1
            if object.jsOwn(value) != nil { return true }
        }
        return end()
    }
}
