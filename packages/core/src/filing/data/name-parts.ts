import { words } from "./words.ts";

// Entries are in lower case and without full stops.

/** Forms of address, which are not filed. Those that are also given names (Don, Earl, King) are absent. */
export const HONORIFICS = new Set(
  words(`mr, mrs, ms, miss, mx, dr, doctor, prof, professor, sir, dame, rev, revd, reverend, fr, hon, rt,
    capt, col, gen, lt, maj, sgt, mme, mlle, herr, frau, dott`),
);

/** Ranks of people who file under their given name: Queen Victoria, Pope John Paul II. */
export const RANKS = new Set(words("saint, pope, queen, emperor, empress"));

/** Prefixes of a surname: filed when written with a capital, put after the given names when not. */
export const PARTICLES = new Set(
  words(`af, av, da, dal, dalla, das, de, de', degli, dei, del, dela, della, delle, dello, dem, den, der, des,
    di, do, dos, du, el, het, la, las, le, les, lo, los, op, 't, te, ten, ter, van, vande, vanden, vander, ver,
    vom, von, zu, zum, zur`),
);

/** Particles that, with a capital, are as likely to be a name of their own: Ram Das Gupta. */
export const NAMELIKE_PARTICLES = new Set(words("das, do, les, dal"));

/** Prefixes that lead the surname however they are written, unless a particle precedes them ("de la"). */
export const LEADING_PARTICLES = new Set(
  words("du, des, la, le, ver, st, ste, saint, sainte, mac, mc, ó, ní, nic, ap, abu, abū"),
);

/** Particles that Portuguese and Italian also use between given names, so that they begin no long surname. */
export const WEAK_PARTICLES = new Set(words("da, das, di, do, dos"));

/** Words that join two surnames: Ortega y Gasset. */
export const SURNAME_JOINERS = new Set(words("y, i"));

/** Portuguese words for son, grandson and nephew, which belong to the surname before them. */
export const KINSHIP_WORDS = new Set(words("filho, neto, netto, sobrinho"));

/** Frequent Chinese surnames in pinyin that are seldom given names in other languages. */
export const CHINESE_SURNAMES = new Set(
  words(`cai, cao, chen, cheng, cui, deng, ding, dong, fang, feng, gao, gu, guo, hu, huang, jiang, li, liang,
    liu, luo, peng, qi, qian, qiu, shen, song, sun, tang, wang, wu, xiao, xie, xu, yang, yao, yuan, zeng, zhang,
    zhao, zheng, zhou, zhu`),
);

/** Frequent Spanish surnames that are not given names. Those in -ez are known by their ending. */
export const SPANISH_SURNAMES = new Set(
  words(`aguilar, blanco, castillo, castro, delgado, díaz, flores, garcia, garcía, herrera, medina, mendoza,
    molina, morales, moreno, muñoz, navarro, ortega, ortiz, ramos, reyes, rivera, romero, rubio, ruiz, sanz,
    serrano, torres, vargas, vega`),
);

/** Frequent Portuguese surnames after "da", which would otherwise pass for an Italian's home town. */
export const PORTUGUESE_SURNAMES = new Set(
  words(
    "câmara, conceição, costa, cruz, cunha, fonseca, gama, luz, mata, mota, rocha, rosa, silva, silveira, veiga",
  ),
);

/** Articles that open the name of a group or a pseudonym and are nobody's given name. */
export const OPENING_ARTICLES = new Set(words("the, die, gli, het, las, los, os"));

/** Prefixes that are nobody's given name, so make one name with the next word: Le Corbusier, El Greco. */
export const ATTACHED_PREFIXES = new Set(words("de, el, la, le"));

/** Words that mark the name of a body. Those that are common surnames (Church, Hall, Banks) are absent. */
export const ORGANISATION_WORDS = new Set(
  words(`academy, administration, agency, alliance, archives, associates, association, authors, board,
    brothers, bros, bureau, center, centre, choir, club, co, collective, college, commission, committee, company,
    conference, congress, consortium, contributors, corp, corporation, council, department, editors, ensemble,
    federation, foundation, gallery, gmbh, government, group, inc, institute, institution, international,
    laboratories, laboratory, labs, library, llc, llp, ltd, ministry, museum, national, nations, network, office,
    orchestra, organisation, organization, partners, plc, press, productions, project, publications,
    publishers, publishing, quartet, school, service, services, society, software, staff, studio, studios,
    survey, team, trio, trust, union, university,
    books, magazine, media, news, records, sons,
    architects, architecture, design, engineers, factories, factory, family, foundry, glassworks,
    industries, manufactory, manufacture, manufacturing, partnership, potteries, pottery, program,
    programme, technologies, works, workshop, workshops,
    architectes, architekten, arquitectos, atelier, ateliers, compagnie, fabrik, fratelli, frères,
    gebrüder, manufaktur, werkstätte, werkstätten,
    académie, akademie, asociación, associazione, biblioteca, bibliothèque, fondation, fondazione, fundación,
    gesellschaft, institut, instituto, istituto, ministère, ministerio, musée, museo, sociedad, società,
    société, stiftung, universidad, universidade, università, universität, université, verein, verlag`),
);
