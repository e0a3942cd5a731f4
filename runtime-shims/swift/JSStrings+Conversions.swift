extension JSStrings {
    /// Unlike other conversions to text, this one describes a symbol.
    static func from(_ value: JSValue) throws -> JSString {
        value.reference == nil ? JS.primitiveToText(value) : try JS.toText(value)
    }

    static func concat(_ text: JSString, _ values: AnyJSArray) throws -> JSString {
        var result = text
        for index in 0..<values.count { result.append(try JS.toText(values.get(index))) }
        return result
    }

    static func fromCharCodes(_ codes: AnyJSArray) throws -> JSString {
        var result = JSString()
        for index in 0..<codes.count { result.append(fromCharCode(try JS.toNumber(codes.get(index)))) }
        return result
    }

    static func fromCodePoint(_ code: Double) throws -> JSString {
        let scalar = JS.exactIndex(code)
        guard scalar >= 0, scalar <= 0x10FFFF else { throw JSException.rangeError("Invalid code point \(code)") }
        var result = JSString()
        result.append(scalar: scalar)
        return result
    }

    static func fromCodePoints(_ codes: AnyJSArray) throws -> JSString {
        var result = JSString()
        for index in 0..<codes.count { result.append(try fromCodePoint(JS.toNumber(codes.get(index)))) }
        return result
    }
}
