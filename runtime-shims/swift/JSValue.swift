/// Any JavaScript value.
enum JSValue {
    case undefined
    case null
    case boolean(Bool)
    case number(Double)
    case string(JSString)
    case bigint(JSInteger)
    case symbol(JSSymbol)
    case object(JSObject)

    var asBoolean: Bool {
        guard case .boolean(let value) = self else { JS.mismatch(self, "a boolean") }
        return value
    }

    var asNumber: Double {
        guard case .number(let value) = self else { JS.mismatch(self, "a number") }
        return value
    }

    var asString: JSString {
        guard case .string(let value) = self else { JS.mismatch(self, "a string") }
        return value
    }

    var asSymbol: JSSymbol {
        guard case .symbol(let value) = self else { JS.mismatch(self, "a symbol") }
        return value
    }

    var asObject: JSObject {
        guard case .object(let value) = self else { JS.mismatch(self, "an object") }
        return value
    }

    var asArray: AnyJSArray { cast(AnyJSArray.self) }
    var asFunction: JSFunction { cast(JSFunction.self) }

    func cast<Target: JSObject>(_ target: Target.Type) -> Target {
        asObject.downcast(target)
    }

    /// The object, if this is one.
    var reference: JSObject? {
        if case .object(let value) = self { value } else { nil }
    }

    var isBoolean: Bool { if case .boolean = self { true } else { false } }
    var isNumber: Bool { if case .number = self { true } else { false } }
    var isString: Bool { if case .string = self { true } else { false } }
    var isBigInt: Bool { if case .bigint = self { true } else { false } }
    var isSymbol: Bool { if case .symbol = self { true } else { false } }

    var unlessUndefined: JSValue? { if case .undefined = self { nil } else { self } }
    var unlessNull: JSValue? { if case .null = self { nil } else { self } }

    init(orUndefined value: Bool?) { self = if let value { .boolean(value) } else { .undefined } }
    init(orUndefined value: Double?) { self = if let value { .number(value) } else { .undefined } }
    init(orUndefined value: JSString?) { self = if let value { .string(value) } else { .undefined } }
    init(orUndefined value: JSInteger?) { self = if let value { .bigint(value) } else { .undefined } }
    init(orUndefined value: JSSymbol?) { self = if let value { .symbol(value) } else { .undefined } }
    init(orUndefined value: JSObject?) { self = if let value { .object(value) } else { .undefined } }

    init(orNull value: Bool?) { self = if let value { .boolean(value) } else { .null } }
    init(orNull value: Double?) { self = if let value { .number(value) } else { .null } }
    init(orNull value: JSString?) { self = if let value { .string(value) } else { .null } }
    init(orNull value: JSInteger?) { self = if let value { .bigint(value) } else { .null } }
    init(orNull value: JSSymbol?) { self = if let value { .symbol(value) } else { .null } }
    init(orNull value: JSObject?) { self = if let value { .object(value) } else { .null } }
}

extension Optional {
    /// The value that the program's types promise. Unlike `!`, this says what went wrong.
    @inline(__always)
    var unwrapped: Wrapped {
        guard let self else { JS.fault("expected a value, but found undefined or null") }
        return self
    }
}
