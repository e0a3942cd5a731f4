/** An Xcode project with one small app target, which links the library of the package beside it. */
import { posix } from "node:path";
import { build } from "@bacons/xcode/json";
import { MIN_IOS_VERSION } from "./package.ts";

export interface XcodeApp {
  /** Of the target, its module and its executable. */
  readonly name: string;
  readonly identifier: string;
  /** The package's library. */
  readonly library: string;
  /** These paths are relative to the folder that holds the project. */
  readonly sources: readonly string[];
  readonly assetCatalogs: readonly string[];
  readonly infoPlist: string;
  readonly entitlements: string;
  readonly hasIcon: boolean;
}

type Settings = Readonly<Record<string, string>>;

/** The format of Xcode 15, the first that can refer to a local package. */
const OBJECT_VERSION = 60;

const CONFIGURATIONS: Readonly<Record<string, Settings>> = {
  Debug: { ONLY_ACTIVE_ARCH: "YES", SWIFT_OPTIMIZATION_LEVEL: "-Onone" },
  Release: { SWIFT_COMPILATION_MODE: "wholemodule", SWIFT_OPTIMIZATION_LEVEL: "-O" },
};

/** Identifiers are counted rather than random, so that the same app gives the same bytes. */
class ObjectTable {
  readonly objects: Record<string, { isa: string }> = {};

  add(isa: string, fields: object): string {
    const id = `5E${(Object.keys(this.objects).length + 1).toString(16).toUpperCase().padStart(22, "0")}`;
    this.objects[id] = { isa, ...fields };
    return id;
  }

  addFile(path: string, lastKnownFileType: string): string {
    return this.add("PBXFileReference", { name: posix.basename(path), path, lastKnownFileType, sourceTree: "<group>" });
  }

  addPhase(isa: string, inputs: readonly object[]): string {
    const files = inputs.map((input) => this.add("PBXBuildFile", input));
    return this.add(isa, { buildActionMask: 0x7fffffff, files, runOnlyForDeploymentPostprocessing: 0 });
  }

  addConfigurations(settingsOf: (particular: Settings) => Settings): string {
    const buildConfigurations = Object.entries(CONFIGURATIONS).map(([name, particular]) =>
      this.add("XCBuildConfiguration", { name, buildSettings: settingsOf(particular) }),
    );
    return this.add("XCConfigurationList", {
      buildConfigurations,
      defaultConfigurationIsVisible: 0,
      defaultConfigurationName: "Release",
    });
  }
}

export function printXcodeProject(app: XcodeApp): string {
  const table = new ObjectTable();
  const sources = app.sources.map((path) => table.addFile(path, "sourcecode.swift"));
  const catalogs = app.assetCatalogs.map((path) => table.addFile(path, "folder.assetcatalog"));
  const plists = [
    table.addFile(app.infoPlist, "text.plist.xml"),
    table.addFile(app.entitlements, "text.plist.entitlements"),
  ];
  const library = table.add("XCSwiftPackageProductDependency", { productName: app.library });
  const product = table.add("PBXFileReference", {
    explicitFileType: "wrapper.application",
    includeInIndex: 0,
    path: `${app.name}.app`,
    sourceTree: "BUILT_PRODUCTS_DIR",
  });
  const inputs = (files: readonly string[]): object[] => files.map((fileRef) => ({ fileRef }));
  const target = table.add("PBXNativeTarget", {
    name: app.name,
    productName: app.name,
    productReference: product,
    productType: "com.apple.product-type.application",
    buildConfigurationList: table.addConfigurations(() => targetSettingsOf(app)),
    buildPhases: [
      table.addPhase("PBXSourcesBuildPhase", inputs(sources)),
      table.addPhase("PBXFrameworksBuildPhase", [{ productRef: library }]),
      table.addPhase("PBXResourcesBuildPhase", inputs(catalogs)),
    ],
    buildRules: [],
    dependencies: [],
    packageProductDependencies: [library],
  });
  const products = table.add("PBXGroup", { name: "Products", children: [product], sourceTree: "<group>" });
  const children = [...sources, ...catalogs, ...plists, products];
  const rootObject = table.add("PBXProject", {
    attributes: { BuildIndependentTargetsInParallel: 1 },
    buildConfigurationList: table.addConfigurations(projectSettingsOf),
    compatibilityVersion: "Xcode 15.0",
    developmentRegion: "en",
    hasScannedForEncodings: 0,
    knownRegions: ["en", "Base"],
    mainGroup: table.add("PBXGroup", { children, sourceTree: "<group>" }),
    packageReferences: [table.add("XCLocalSwiftPackageReference", { relativePath: "." })],
    productRefGroup: products,
    projectDirPath: "",
    projectRoot: "",
    targets: [target],
  });
  return build({ archiveVersion: 1, classes: {}, objectVersion: OBJECT_VERSION, objects: table.objects, rootObject });
}

function projectSettingsOf(particular: Settings): Settings {
  return {
    ALWAYS_SEARCH_USER_PATHS: "NO",
    IPHONEOS_DEPLOYMENT_TARGET: `${MIN_IOS_VERSION}.0`,
    SDKROOT: "iphoneos",
    SWIFT_VERSION: "5.0",
    ...particular,
  };
}

function targetSettingsOf({ name, identifier, infoPlist, entitlements, hasIcon }: XcodeApp): Settings {
  return {
    ...(hasIcon ? { ASSETCATALOG_COMPILER_APPICON_NAME: "AppIcon" } : {}),
    CODE_SIGN_ENTITLEMENTS: entitlements,
    CODE_SIGN_STYLE: "Automatic",
    // Otherwise `$(…)` in the user's text would be replaced.
    INFOPLIST_EXPAND_BUILD_SETTINGS: "NO",
    INFOPLIST_FILE: infoPlist,
    LD_RUNPATH_SEARCH_PATHS: "$(inherited) @executable_path/Frameworks",
    PRODUCT_BUNDLE_IDENTIFIER: identifier,
    PRODUCT_NAME: name,
    TARGETED_DEVICE_FAMILY: "1,2",
  };
}
