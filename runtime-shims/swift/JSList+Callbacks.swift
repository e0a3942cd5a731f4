/// The methods that call a function for each element. Only the `find` family visits holes.
extension JSList {
    @inline(never)
    final func visit(_ value: JSValue, at index: Int, with function: JSFunction) throws -> JSValue {
        if case .unary(let run) = function.body { return try run(value) }
        return try function.call(value, .number(Double(index)), .object(self))
    }

    @inline(never)
    final func forEach(_ action: JSFunction) throws {
        for index in 0..<count {
            if let value = element(at: index) { _ = try visit(value, at: index, with: action) }
        }
    }

    @inline(never)
    final func mapped(by transform: JSFunction) throws -> AnyJSArray {
        let (result, total) = (AnyJSArray(), count)
        for index in 0..<total {
            var value = element(at: index)
            if let present = value { value = try visit(present, at: index, with: transform) }
            result.append(value, expecting: total)
        }
        return result
    }

    @inline(never)
    final func filtered(by test: JSFunction) throws -> AnyJSArray {
        let result = AnyJSArray()
        for index in 0..<count {
            if let value = element(at: index), JS.truthy(try visit(value, at: index, with: test)) {
                result.append(value)
            }
        }
        return result
    }

    final func some(_ test: JSFunction) throws -> Bool { try hasElement(for: test, giving: true) }
    final func every(_ test: JSFunction) throws -> Bool { try !hasElement(for: test, giving: false) }

    @inline(never)
    private func hasElement(for test: JSFunction, giving answer: Bool) throws -> Bool {
        for index in 0..<count {
            if let value = element(at: index), JS.truthy(try visit(value, at: index, with: test)) == answer {
                return true
            }
        }
        return false
    }

    final func findIndex(_ test: JSFunction) throws -> Int { try firstMatch(test, fromEnd: false).index }
    final func findLastIndex(_ test: JSFunction) throws -> Int { try firstMatch(test, fromEnd: true).index }

    @inline(never)
    final func firstMatch(_ test: JSFunction, fromEnd: Bool) throws -> (value: JSValue, index: Int) {
        let total = count
        for step in 0..<total {
            let index = fromEnd ? total - 1 - step : step
            let value = element(at: index) ?? .undefined
            if JS.truthy(try visit(value, at: index, with: test)) { return (value, index) }
        }
        return (.undefined, -1)
    }
}
