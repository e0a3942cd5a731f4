/// `initial`, where it is an array, holds the initial value if one was passed.
extension JSList {
    final func reduce(_ combine: JSFunction, _ initial: AnyJSArray? = nil) throws -> JSValue {
        try fold(combine, from: initial?.element(at: 0), fromEnd: false)
    }

    final func reduceRight(_ combine: JSFunction, _ initial: AnyJSArray? = nil) throws -> JSValue {
        try fold(combine, from: initial?.element(at: 0), fromEnd: true)
    }

    final func reduceWith(_ combine: JSFunction, _ initial: JSValue) throws -> JSValue {
        try fold(combine, from: initial, fromEnd: false)
    }

    final func reduceRightWith(_ combine: JSFunction, _ initial: JSValue) throws -> JSValue {
        try fold(combine, from: initial, fromEnd: true)
    }

    @inline(never)
    private func fold(_ combine: JSFunction, from initial: JSValue?, fromEnd: Bool) throws -> JSValue {
        var accumulator = initial
        let total = count
        for step in 0..<total {
            let index = fromEnd ? total - 1 - step : step
            guard let value = element(at: index) else { continue }
            if let previous = accumulator, case .binary(let run) = combine.body {
                accumulator = try run(previous, value)
            } else if let previous = accumulator {
                accumulator = try combine.call(previous, value, .number(Double(index)), .object(self))
            } else {
                accumulator = value
            }
        }
        guard let accumulator else { throw JSException.typeError("Reduce of empty array with no initial value") }
        return accumulator
    }
}
