import { createWebpackPlugin } from "unplugin";
import type { LoaderContext, WebpackPluginInstance } from "webpack";
import { tellWebpack } from "./dependencies.ts";
import { Expander, type PluginOptions } from "./expander.ts";
import { type Adapter, type TransformContext, transformingPlugin } from "./transform.ts";
import { platformOf } from "./webpack-target.ts";

export type { PluginOptions };

const adapter: Adapter = {
  defaultsOf: (context) => ({ root: loaderOf(context).rootContext, platform: platformOf(loaderOf(context).target) }),
  watch: (context, { dependencies, isCacheable }) => {
    tellWebpack(loaderOf(context), dependencies);
    loaderOf(context).cacheable(isCacheable);
  },
};

function loaderOf(context: TransformContext): LoaderContext<unknown> {
  const native = context.getNativeBuildContext?.();
  if (native?.framework !== "webpack" || !native.loaderContext) throw new Error("sempiler/webpack needs webpack 5");
  return native.loaderContext;
}

export default function sempiler(options: PluginOptions = {}): WebpackPluginInstance {
  return createWebpackPlugin<undefined, false>(() => transformingPlugin(new Expander(options), adapter))();
}

// What `require` gives, since webpack's configs are mostly CommonJS.
export { sempiler as "module.exports" };
