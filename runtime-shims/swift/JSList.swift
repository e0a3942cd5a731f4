/// An object whose elements are its properties 0 to `count`: an array or a typed array.
class JSList: JSObject {
    final var count = 0

    /// Nothing at a hole or past the end. The index is not negative.
    func element(at index: Int) -> JSValue? { nil }

    /// `list[index] = value`, or false if that is an ordinary property. An index of -1 stands for any other key.
    func assign(_ value: JSValue, at index: Int) throws -> Bool { false }

    var hasOwnLength: Bool { true }

    final func length() -> Int { count }

    override func jsOwn(_ key: JSValue) -> JSProperty? {
        if JSKeys.isLength(key) { return JSProperty(value: .number(Double(count)), flags: JSProperty.writable) }
        let index = JSKeys.index(of: key)
        guard index >= 0, let value = element(at: index) else { return super.jsOwn(key) }
        return JSProperty(value: value)
    }
}
