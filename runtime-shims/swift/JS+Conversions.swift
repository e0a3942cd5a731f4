/// The conversions that may call an object's `valueOf` or `toString`.
extension JS {
    @inline(never)
    static func toText(_ value: JSValue) throws -> JSString {
        let primitive = try JSPrimitives.from(value, hint: "string")
        guard !primitive.isSymbol else { throw JSException.typeError("Cannot convert a Symbol value to a string") }
        return primitiveToText(primitive)
    }

    static func toKey(_ value: JSValue) throws -> JSValue {
        value.isString ? value : JSKeys.key(ofPrimitive: try JSPrimitives.from(value, hint: "string"))
    }
}
