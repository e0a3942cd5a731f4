extension JS {
    static func toNumber(_ value: JSValue) throws -> Double {
        if case .number(let number) = value { return number }
        guard case .number(let number) = try toNumeric(value) else {
            throw JSException.typeError("Cannot convert a BigInt value to a number")
        }
        return number
    }

    /// A number or a bigint.
    @inline(never)
    static func toNumeric(_ value: JSValue) throws -> JSValue {
        let primitive = try JSPrimitives.from(value, hint: "number")
        guard !primitive.isSymbol else { throw JSException.typeError("Cannot convert a Symbol value to a number") }
        return primitive.isBigInt ? primitive : .number(primitiveToNumber(primitive))
    }

    static func primitiveToNumber(_ value: JSValue) -> Double {
        switch value {
        case .number(let number): number
        case .string(let text): JSNumberParser.whole(text)
        case .boolean(let flag): flag ? 1 : 0
        case .null: 0
        case .bigint(let integer): integer.nearestDouble
        case .undefined, .symbol, .object: .nan
        }
    }
}
