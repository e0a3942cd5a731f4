/// A function as a value. Missing arguments are `undefined`, and extra ones are dropped.
class JSFunction: JSObject {
    typealias Method = (_ this: JSValue, JSValue, JSValue, JSValue) throws -> JSValue
    typealias Variadic = (_ this: JSValue, _ arguments: AnyJSArray) throws -> JSValue

    /// Only the last form needs an array of its arguments.
    enum Body {
        case nullary(() throws -> JSValue)
        case unary((JSValue) throws -> JSValue)
        case binary((JSValue, JSValue) throws -> JSValue)
        case ternary((JSValue, JSValue, JSValue) throws -> JSValue)
        case quaternary((JSValue, JSValue, JSValue, JSValue) throws -> JSValue)
        case method(Method)
        case variadic(Variadic)
    }

    final let body: Body
    private final var kind: JSClass?

    @inline(never)
    init(body: Body) {
        self.body = body
    }

    convenience init(_ body: @escaping () throws -> JSValue) { self.init(body: .nullary(body)) }
    convenience init(_ body: @escaping (JSValue) throws -> JSValue) { self.init(body: .unary(body)) }
    convenience init(_ body: @escaping (JSValue, JSValue) throws -> JSValue) { self.init(body: .binary(body)) }

    convenience init(_ body: @escaping (JSValue, JSValue, JSValue) throws -> JSValue) {
        self.init(body: .ternary(body))
    }

    convenience init(_ body: @escaping (JSValue, JSValue, JSValue, JSValue) throws -> JSValue) {
        self.init(body: .quaternary(body))
    }

    static func method(_ body: @escaping Method) -> JSFunction { JSFunction(body: .method(body)) }
    static func variadic(_ body: @escaping Variadic) -> JSFunction { JSFunction(body: .variadic(body)) }

    override func jsClass() -> JSClass { kind ?? JSClass.builtin("Function") }
    override func jsTag() -> JSString { kind?.name ?? "Function" }

    final func sourceText() -> JSString { JS.fault("the source text of a function is not kept") }

    /// Makes it an `AsyncFunction`, or one of the other built-in kinds.
    final func ofKind(_ name: JSString) -> JSFunction {
        kind = JSClass.builtin(name)
        return self
    }

    @inline(never)
    final func named(_ name: JSString, _ length: Int) -> JSFunction {
        jsDefine(.string("length"), .number(Double(length)), flags: JSProperty.configurable)
        jsDefine(.string("name"), .string(name), flags: JSProperty.configurable)
        return self
    }
}
