extension JSFunction {
    @discardableResult
    final func call() throws -> JSValue { try callWith(.undefined) }

    @discardableResult
    final func call(_ a: JSValue) throws -> JSValue {
        if case .unary(let run) = body { try run(a) } else { try callWith(.undefined, a) }
    }

    @inline(never)
    @discardableResult
    final func call(_ a: JSValue, _ b: JSValue) throws -> JSValue {
        if case .binary(let run) = body { try run(a, b) } else { try callWith(.undefined, a, b) }
    }

    @discardableResult
    final func call(_ a: JSValue, _ b: JSValue, _ c: JSValue) throws -> JSValue {
        if case .binary(let run) = body { try run(a, b) } else { try callWith(.undefined, a, b, c) }
    }

    @discardableResult
    final func call(_ a: JSValue, _ b: JSValue, _ c: JSValue, _ d: JSValue) throws -> JSValue {
        try invoke(.undefined, a, b, c, d, count: 4)
    }

    @_disfavoredOverload
    @discardableResult
    final func call(_ arguments: JSValue...) throws -> JSValue { try apply(.undefined, AnyJSArray(arguments)) }

    @discardableResult
    final func callWith(_ this: JSValue) throws -> JSValue {
        try invoke(this, .undefined, .undefined, .undefined, .undefined, count: 0)
    }

    @discardableResult
    final func callWith(_ this: JSValue, _ a: JSValue) throws -> JSValue {
        try invoke(this, a, .undefined, .undefined, .undefined, count: 1)
    }

    @discardableResult
    final func callWith(_ this: JSValue, _ a: JSValue, _ b: JSValue) throws -> JSValue {
        try invoke(this, a, b, .undefined, .undefined, count: 2)
    }

    @discardableResult
    final func callWith(_ this: JSValue, _ a: JSValue, _ b: JSValue, _ c: JSValue) throws -> JSValue {
        try invoke(this, a, b, c, .undefined, count: 3)
    }

    @_disfavoredOverload
    @discardableResult
    final func callWith(_ this: JSValue, _ arguments: JSValue...) throws -> JSValue {
        try apply(this, AnyJSArray(arguments))
    }

    @inline(never)
    final func apply(_ this: JSValue, _ arguments: AnyJSArray) throws -> JSValue {
        if case .variadic(let run) = body { return try run(this, arguments) }
        return try invoke(this, arguments.get(0), arguments.get(1), arguments.get(2), arguments.get(3), count: 4)
    }

    @inline(never)
    private func invoke(
        _ this: JSValue, _ a: JSValue, _ b: JSValue, _ c: JSValue, _ d: JSValue, count: Int
    ) throws -> JSValue {
        switch body {
        case .nullary(let run): return try run()
        case .unary(let run): return try run(a)
        case .binary(let run): return try run(a, b)
        case .ternary(let run): return try run(a, b, c)
        case .quaternary(let run): return try run(a, b, c, d)
        case .method(let run): return try run(this, a, b, c)
        case .variadic(let run):
            let arguments = AnyJSArray()
            if count > 0 { arguments.append(a) }
            if count > 1 { arguments.append(b) }
            if count > 2 { arguments.append(c) }
            if count > 3 { arguments.append(d) }
            return try run(this, arguments)
        }
    }
}
