extension AnyJSArray {
    func concat(_ values: AnyJSArray) -> AnyJSArray {
        let result = copy(0, count)
        for position in 0..<values.count {
            let value = values.get(position)
            if let array = value.reference as? AnyJSArray {
                for index in 0..<array.count { result.append(array.element(at: index)) }
            } else {
                result.append(value)
            }
        }
        return result
    }

    func flat(_ depth: Double = 1) -> AnyJSArray {
        let result = AnyJSArray()
        result.append(flattening: .object(self), depth: Swift.max(JS.toInteger(depth), 0) + 1)
        return result
    }

    func flatMap(_ transform: JSFunction) throws -> AnyJSArray {
        let result = AnyJSArray()
        for index in 0..<count {
            guard let value = element(at: index) else { continue }
            result.append(flattening: try visit(value, at: index, with: transform), depth: 1)
        }
        return result
    }

    private func append(flattening value: JSValue, depth: Int) {
        guard depth > 0, let array = value.reference as? AnyJSArray else { return append(value) }
        for index in 0..<array.count {
            if let inner = array.element(at: index) { append(flattening: inner, depth: depth - 1) }
        }
    }
}
