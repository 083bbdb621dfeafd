import { words } from "./words.ts";

// What follows a name. Entries are in lower case and without full stops.

export const GENERATIONS = new Set(words("jr, sr, jnr, snr, junr, senr, fils, père"));

/** Generations that are also surnames: Olive Senior. */
export const NAMELIKE_GENERATIONS = new Set(words("junior, júnior, senior, sênior"));

/** "The elder" and "the younger" in other languages, as they are written. */
export const GENERATION_PHRASES = words(`le jeune, le Jeune, l'aîné, l'Aîné, L'Aîné, l'aine, l'Aine, L'Aine,
  l'ancien, l'Ancien, der Ältere, der Jüngere, d. Ä., d. J., d.Ä., d.J., de Oude, il Giovane, il Vecchio,
  il giovane, il vecchio, el Joven, el Viejo`);

/** Degrees, orders, fellowships and academies that are nobody's name. */
export const CREDENTIALS = new Set(
  words(`phd, dphil, mphil, dlitt, dmus, edd, psyd, esq, esquire, mba, mfa, bfa, msc, bsc, dsc, beng, meng, ceng,
    cpa, cfa, obe, mbe, cbe, kbe, dbe, gbe, bem, cvo, lvo, mvo, kcvo, dcvo, gcvo, dso, cie, kcie, kcsi, onzm, mnzm,
    fba, fsa, frsa, frse, freng, fmedsci, frics, fraes, riba, ariba, friba, faia, ppra, rsa, arsa, prsa, rha, arha,
    prha, rba, rca, arca, rwa, arws, rdi, rgi, rua, neac, frs, rws, rsw, lld, llb, dds, mph, kcb, cmg, dfc, osb, ofm`),
);

/** Credentials that are also names when all is in capitals: SUN HEE RA. */
export const NAMELIKE_CREDENTIALS = new Set(
  words("om, ra, ara, are, am, pra, re, ri, roi, ana, aia, ac, ao, oc, op, oam, fria, fras, fram"),
);

/** Credentials that are frequent surnames, which some write in capitals: Wei Ling MA. */
export const SURNAME_CREDENTIALS = new Set(words("ma, ba, do"));

/** Two letters that after a whole name are a credential sooner than initials. */
export const SHORT_CREDENTIALS = new Set(words("md, jd, dd, rn, sj, qc, kc, mp, ch"));

/** Two letters that with full stops are initials sooner than a credential. */
export const UNDOTTED_CREDENTIALS = new Set(
  words("cb, cc, cm, dl, gc, gm, jp, kg, kt, mb, mc, ms, na, pc, pe, sc, td, vc"),
);

/** Ranks of people who file under their title. Royalty does not. */
export const PEERAGE_RANKS = new Set(
  words(`duke, duchess, marquess, marquis, marchioness, earl, count, countess, viscount, viscountess, baron,
    baroness, lord, lady, duc, duchesse, marquise, comte, comtesse, vicomte, vicomtesse, baronne, herzog, herzogin,
    graf, gräfin, freiherr, freifrau, duca, duchessa, marchese, marchesa, conte, contessa, barone, duque, duquesa,
    marqués, marquesa, conde, condesa, vizconde, barón`),
);

/** Ranks of people who file under their surname, though a place follows: Bishop of Ely. */
export const OFFICES = new Set(
  words("abbess, abbot, archbishop, archdeacon, bishop, dean, laird, seigneur, sieur"),
);

export const ORDINAL_WORDS = words(`first, second, third, fourth, fifth, sixth, seventh, eighth, ninth, tenth,
  eleventh, twelfth, thirteenth, fourteenth, fifteenth, sixteenth, seventeenth, eighteenth, nineteenth, twentieth`);
