extension AnyJSArray {
    @inline(never)
    @discardableResult
    func sort(_ compare: JSFunction? = nil) throws -> AnyJSArray {
        let values = definedValues()
        guard let compare else {
            let texts = try values.texts()
            return try arrange(values) { texts.stringAt($0) < texts.stringAt($1) }
        }
        // Each struct is boxed once, and not for each comparison.
        if values.storage == .structs { values.convert(to: .objects) }
        return try arrange(values) { try JS.toNumber(compare.call(values.get($0), values.get($1))) < 0 }
    }

    private func texts() throws -> AnyJSArray {
        if count <= 1 || (0..<count).allSatisfy({ get($0).isString }) { return self }
        let texts = AnyJSArray()
        for index in 0..<count { texts.append(.string(try JS.toText(get(index))), expecting: count) }
        return texts
    }

    func toSorted(_ compare: JSFunction? = nil) throws -> AnyJSArray { try AnyJSArray.copyOf(self).sort(compare) }

    /// A comparator that loads the elements itself need neither box nor retain them.
    typealias Comparator<Element> = (UnsafePointer<Element>, UnsafePointer<Element>) throws -> JSValue

    @discardableResult
    func sortObjects<Element: JSObject>(
        _ type: Element.Type, _ compare: @escaping Comparator<Element>
    ) throws -> AnyJSArray {
        let values = definedValues()
        for index in 0..<(values.count > 1 ? values.count : 0) { _ = values.get(index).cast(type) }
        return try arrange(values, comparing: compare)
    }

    /// The values are stored plainly.
    func arrange<Element>(_ values: AnyJSArray, comparing compare: @escaping Comparator<Element>) throws -> AnyJSArray {
        let elements = values.start.assumingMemoryBound(to: Element.self)
        return try arrange(values) { try compare(elements + $0, elements + $1).asNumber < 0 }
    }

    /// A copy without holes and `undefined`, which no comparator sees.
    @inline(never)
    func definedValues() -> AnyJSArray {
        let values = AnyJSArray()
        if values.appendPlainly(self, from: 0, count: count) { return values }
        for index in 0..<count {
            if let value = element(at: index)?.unlessUndefined { values.append(value, expecting: count) }
        }
        return values
    }

    /// Takes its `definedValues` back in order, then any `undefined`, then the holes.
    @inline(never)
    private func arrange(_ values: AnyJSArray, by precedes: @escaping (Int, Int) throws -> Bool) throws -> AnyJSArray {
        let total = count
        let present = values.count == total ? total : (0..<total).reduce(0) { element(at: $1) == nil ? $0 : $0 + 1 }
        let sorter = JSSorter(count: values.count, precedes: precedes)
        try sorter.run()
        values.permute(sorter)
        if count == total && values.count == total {
            exchangeElements(with: values)
            return self
        }
        for index in 0..<total {
            store(index < values.count ? values.get(index) : index < present ? .undefined : nil, at: index)
        }
        return self
    }

    /// Moves bytes, since every element is still held once.
    private func permute(_ sorter: JSSorter) {
        let size = stride
        let sorted = UnsafeMutableRawPointer.allocate(byteCount: count * size, alignment: 8)
        for index in 0..<count {
            (sorted + index &* size).copyMemory(from: start + sorter.order[index] &* size, byteCount: size)
        }
        start.copyMemory(from: sorted, byteCount: count * size)
        sorted.deallocate()
    }
}
