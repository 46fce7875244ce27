// The experiments of Pilipczuk and Ziobro's paper: which algorithms run on which instances. Instances go by the
// paper's names, so any folder that holds files of those names will do.

/** The names of some instances in the full study, and in the quick one, which keeps to those in the paper's tables. */
export interface Selection {
  readonly full: RegExp;
  readonly quick: RegExp;
}

/** One benchmark run of the study. */
export interface Part {
  /** The name of its folder. */
  readonly name: string;
  readonly algorithms: readonly string[];
  readonly instances: Selection;
}

const anyOf = (...patterns: string[]): RegExp => new RegExp(`^(${patterns.join("|")})$`);

/** The instances that need no folder. */
export const GENERATED: Selection = {
  full: anyOf("maxcut_.+", "planted_.+"),
  quick: anyOf(
    "maxcut_.+",
    "planted_050_(003_050_30|003_100_20|004_050_20|005_050_20)",
    "planted_100_(003_200_20|004_050_30|005_050_30|005_100_20|007_050_20)",
    "planted_200_(003_200_[23]0|004_050_40|004_100_[23]0|004_200_20|005_050_[234]0|005_100_20|007_100_20|010_050_20)",
  ),
};

const SPARSE: Selection = {
  full: anyOf("sparse_.+"),
  quick: anyOf(
    "sparse_(clh-10-1|fvs023|hex)_3",
    "sparse_(codeminer|fvs056|fvs100|power)_4",
    "sparse_(diseasome|photoviz_dynamic|fvs(008|021|047|052|056|078)|planar(400|500|600|1500|2000|2500|3000))_0",
  ),
};

const WERNICKE = "(aa|j)\\d+";
const ALL_OCT = anyOf(WERNICKE, "bqp(50|100)_\\d+", "gka_([12]?\\d|3[0-5])");
const TABLE_1 = anyOf("aa(10|11|13|14|15|17|18|19|20)", "bqp50_\\d+", "gka_(20|21|22|31|32)");

const CSP = ["csp", "csp-lb1", "csp-lb2"];
const MWC_SOLVERS = [...[...CSP, "impseps"].flatMap((name) => [name, `${name}+cc`]), "appx", "auto"];
const MWC_KERNELS = ["lp+matroid-published", "simple+lp+matroid"];
const OCT_KERNELS = ["simple", "matroid-published", "matroid", "simple+lp+matroid"];

/** Generated and public instances are in different runs, so that a folder can be added to a finished study. */
export const PARTS: readonly Part[] = [
  { name: "mwc-generated", algorithms: MWC_SOLVERS, instances: GENERATED },
  { name: "mwc-generated-kernels", algorithms: MWC_KERNELS, instances: GENERATED },
  { name: "mwc-sparse", algorithms: MWC_SOLVERS, instances: SPARSE },
  { name: "mwc-sparse-kernels", algorithms: MWC_KERNELS, instances: SPARSE },
  { name: "oct", algorithms: [...CSP, "auto"], instances: { full: ALL_OCT, quick: TABLE_1 } },
  { name: "oct-kernels", algorithms: OCT_KERNELS, instances: { full: ALL_OCT, quick: anyOf(WERNICKE) } },
];
