/// Arithmetic on values of any type.
extension JS {
    @inline(never)
    static func add(_ left: JSValue, _ right: JSValue) throws -> JSValue {
        if case .number(let first) = left, case .number(let second) = right { return .number(first + second) }
        let first = try JSPrimitives.from(left, hint: "default")
        let second = try JSPrimitives.from(right, hint: "default")
        if first.isString || second.isString { return .string(try toText(first) + toText(second)) }
        return try apply(.add, first, second)
    }

    static func subtract(_ left: JSValue, _ right: JSValue) throws -> JSValue { try apply(.subtract, left, right) }
    static func multiply(_ left: JSValue, _ right: JSValue) throws -> JSValue { try apply(.multiply, left, right) }
    static func divide(_ left: JSValue, _ right: JSValue) throws -> JSValue { try apply(.divide, left, right) }
    static func remainder(_ left: JSValue, _ right: JSValue) throws -> JSValue { try apply(.remainder, left, right) }
    static func power(_ left: JSValue, _ right: JSValue) throws -> JSValue { try apply(.power, left, right) }
    static func bitAnd(_ left: JSValue, _ right: JSValue) throws -> JSValue { try apply(.bitAnd, left, right) }
    static func bitOr(_ left: JSValue, _ right: JSValue) throws -> JSValue { try apply(.bitOr, left, right) }
    static func bitXor(_ left: JSValue, _ right: JSValue) throws -> JSValue { try apply(.bitXor, left, right) }
    static func shiftLeft(_ left: JSValue, _ right: JSValue) throws -> JSValue { try apply(.shiftLeft, left, right) }
    static func shiftRight(_ left: JSValue, _ right: JSValue) throws -> JSValue { try apply(.shiftRight, left, right) }

    static func shiftRightUnsigned(_ left: JSValue, _ right: JSValue) throws -> JSValue {
        try apply(.shiftRightUnsigned, left, right)
    }

    static func negate(_ value: JSValue) throws -> JSValue { try apply(.multiply, to: value, constant: -1) }
    static func bitNot(_ value: JSValue) throws -> JSValue { try apply(.bitXor, to: value, constant: -1) }
    static func step(_ value: JSValue, _ amount: Int) throws -> JSValue { try apply(.add, to: value, constant: amount) }

    private static func apply(_ operation: JSOperator, to value: JSValue, constant: Int) throws -> JSValue {
        let numeric = try toNumeric(value)
        guard case .bigint(let integer) = numeric else {
            return .number(compute(operation, numeric.asNumber, Double(constant)))
        }
        return .bigint(try integer.applying(operation, integer.sibling(constant)))
    }

    @inline(never)
    private static func apply(_ operation: JSOperator, _ left: JSValue, _ right: JSValue) throws -> JSValue {
        switch (left.isNumber ? left : try toNumeric(left), right.isNumber ? right : try toNumeric(right)) {
        case (.number(let first), .number(let second)): return .number(compute(operation, first, second))
        case (.bigint(let first), .bigint(let second)): return .bigint(try first.applying(operation, second))
        default: throw JSException.typeError("Cannot mix BigInt and other types, use explicit conversions")
        }
    }

    private static func compute(_ operation: JSOperator, _ left: Double, _ right: Double) -> Double {
        switch operation {
        case .add: left + right
        case .subtract: left - right
        case .multiply: left * right
        case .divide: left / right
        case .remainder: left % right
        case .power: JSMath.pow(left, right)
        case .bitAnd: Double(toInt32(left) & toInt32(right))
        case .bitOr: Double(toInt32(left) | toInt32(right))
        case .bitXor: Double(toInt32(left) ^ toInt32(right))
        case .shiftLeft: Double(JSInt32.shiftLeft(toInt32(left), toInt32(right)))
        case .shiftRight: Double(JSInt32.shiftRight(toInt32(left), toInt32(right)))
        case .shiftRightUnsigned: unsigned(JSInt32.shiftRightUnsigned(toInt32(left), toInt32(right)))
        }
    }
}
