extension AnyJSArray {
    /// `undefined` goes after everything else, and holes after that.
    @inline(never)
    @discardableResult
    func sort(_ compare: JSFunction? = nil) throws -> AnyJSArray {
        let (total, values) = (count, AnyJSArray())
        var present = 0
        for index in 0..<total {
            guard let value = element(at: index) else { continue }
            present += 1
            if !JS.isUndefined(value) { values.append(value, expecting: total) }
        }
        let sorter = try JSSorter(values, compare: compare)
        try sorter.run()
        for index in 0..<total {
            store(
                index < values.count ? values.get(sorter.order[index]) : index < present ? .undefined : nil, at: index)
        }
        return self
    }

    func toSorted(_ compare: JSFunction? = nil) throws -> AnyJSArray { try AnyJSArray.copyOf(self).sort(compare) }
}
