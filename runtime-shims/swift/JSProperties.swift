/// Reads properties by name.
enum JSProperties {
    /// What holds a value's properties; nothing, for `undefined` and `null`.
    @inline(never)
    static func holder(of value: JSValue) -> JSObject? {
        switch value {
        case .undefined, .null: nil
        case .object(let object): object
        case .string(let text): JSStringWrapper(text)
        case .boolean, .number, .bigint, .symbol: JSDerivedObject(prototype: builtinClass(of: value).instancePrototype)
        }
    }

    static func builtinClass(of primitive: JSValue) -> JSClass {
        if primitive.isString { return JSClass.builtin("String") }
        if primitive.isNumber { return JSClass.builtin("Number") }
        return JSClass.builtin(primitive.isBoolean ? "Boolean" : primitive.isBigInt ? "BigInt" : "Symbol")
    }

    @inline(never)
    static func read(_ target: JSValue, _ key: JSValue) throws -> JSValue {
        if case .string(let text) = target, JSKeys.isLength(key) { return .number(Double(text.count)) }
        guard let object = holder(of: target) else { throw unreadable(target, JS.primitiveToText(key)) }
        return try object.jsLookup(key)?.read(on: target) ?? .undefined
    }

    @inline(never)
    static func unreadable(_ target: JSValue, _ key: JSString) -> Error {
        JSException.typeError("Cannot read properties of \(JS.primitiveToText(target)) (reading '\(key)')")
    }
}

/// Stands for a string while its properties are looked up.
private final class JSStringWrapper: JSList {
    private let text: JSString

    init(_ text: JSString) {
        self.text = text
        super.init()
        count = text.count
    }

    override func element(at index: Int) -> JSValue? { index < count ? .string(text.part(index, index + 1)) : nil }
    override func jsClass() -> JSClass { JSClass.builtin("String") }
}
