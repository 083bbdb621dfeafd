import { describe, expect, it } from "vitest";
import { filingName } from "../../src/filing/index.ts";

/** Each line is "written > filed", or a name that is filed as written. */
function itFiles(table: string): void {
  const rows = table
    .trim()
    .split("\n")
    .map((line) => line.trim().split(" > "));
  it.each(rows.map(([written = "", filed = written]) => [written, filed]))(
    "files %s as %s",
    (written, filed) => {
      expect(filingName(written)).toBe(filed);
      expect(filingName(filed)).toBe(filed);
    },
  );
}

describe("generations", () => {
  itFiles(`
    Tom Ashby Junior > Ashby, Tom, Junior
    Tom Ashby, senior > Ashby, Tom, senior
    TOM ASHBY JUNIOR > ASHBY, TOM, JUNIOR
    Rui Prado Júnior > Prado, Rui, Júnior
    Tom Ashby Jun. > Ashby, Tom, Jun.
    Tom Ashby Senr > Ashby, Tom, Senr
    Tom Ashby 5th > Ashby, Tom, 5th
    Tom Ashby III. > Ashby, Tom, III.
    Dr. Ashby Jr. > Ashby, Dr., Jr.
    Luc Marais le jeune > Marais, Luc, le jeune
    Luc Marais, l’aîné > Marais, Luc, l’aîné
    Jost Kranz d. Ä. > Kranz, Jost, d. Ä.
    Rui Prado Filho > Prado Filho, Rui
    Olive Senior > Senior, Olive
    Dr. Olive Senior > Senior, Olive
    Olive M. Senior > Senior, Olive M.
    Olive Senior OM > Senior, Olive
    Junior Ashby > Ashby, Junior
    Luc le Jeune > le Jeune, Luc
    Luc Henri Le Jeune > Le Jeune, Luc Henri
    Rui Neto > Neto, Rui
    Mira Devi Sen. > Sen, Mira Devi
    Lee Min Jun > Jun, Lee Min
    Van Ashby, Junior
  `);
});

describe("letters after a name", () => {
  itFiles(`
    Nora Quill OM > Quill, Nora
    Nora Quill, OM > Quill, Nora
    Nora Quill O.M. > Quill, Nora
    Nora Quill, R.A. > Quill, Nora
    Nora Quill, R. H. A. > Quill, Nora
    Dame Nora Quill OM, CH, DBE FRSL > Quill, Nora
    Nora Quill Hon. RA > Quill, Nora
    Nora Quill KCMG > Quill, Nora
    Nora Quill F.R.C.P. > Quill, Nora
    Nora Quill JP > Quill, Nora
    Nora Quill, FIEEE > Quill, Nora
    Nora Quill OBE FIEEE > Quill, Nora
    Nora Quill MA DPhil > Quill, Nora
    Nora Quill, Ph. D. > Quill, Nora
    Della Jane Quill, RA > Quill, Della Jane
    Tom Ashby Junior RA > Ashby, Tom, Junior
    Mrs. Quill OBE > Quill, Mrs.
    Quill, Nora, OM > Quill, Nora
    NORA QUILL OBE > QUILL, NORA
    NORA QUILL, OM > QUILL, NORA
    NORA QUILL OM CH > QUILL, NORA
  `);
});

describe("names and initials that look like such letters", () => {
  itFiles(`
    Mina Ra > Ra, Mina
    Mina RA > RA, Mina
    Mina Soo Ra > Ra, Mina Soo
    MINA SOO RA > RA, MINA SOO
    Wei Ling NG > NG, Wei Ling
    Wei Ling Ng PhD > Ng, Wei Ling
    Wei Ling MA > MA, Wei Ling
    Nora Jane FROST > FROST, Nora Jane
    Nora Jane FROST, PhD > FROST, Nora Jane
    NORA JANE QUILL > QUILL, NORA JANE
    Nora Jane McKay > McKay, Nora Jane
    LLOYD QUILL, NORA
    Quill, R.A.
    Quill, OM
    Quill, Nora R.A.
    Van Quill, R.A.
    Van Quill R.A.
    Gómez Prado, R.A.
    Lloyd Quill, J.P.
    Lloyd Quill, R. A.
    Lloyd Quill, J.R.T.
  `);
});

describe("baronets", () => {
  itFiles(`
    Sir Ralph Denby, Bt > Denby, Ralph
    Sir Ralph Denby Bt. > Denby, Ralph
    Sir Ralph Denby, Bart > Denby, Ralph
    Ralph Denby, Bart. > Denby, Ralph
    Sir Ralph Denby, 2nd Bt, PRA > Denby, Ralph
    Sir Ralph Denby, Third Baronet of Wick > Denby, Ralph
    Sir Ralph Bart > Bart, Ralph
    Ralph John Bart > Bart, Ralph John
    Lloyd Denby, Bart
  `);
});

describe("peers", () => {
  itFiles(`
    Anne Rook, Countess of Wick > Wick, Anne Rook, Countess of
    ANNE ROOK, COUNTESS OF WICK > WICK, ANNE ROOK, COUNTESS OF
    Anne Rook Countess of Wick > Wick, Anne Rook, Countess of
    Anne, Duchess-Countess of Wick > Wick, Anne, Duchess-Countess of
    Anne Rook, Lady Wick > Wick, Anne Rook, Lady
    Ralph, Lord Wick > Wick, Ralph, Lord
    Ralph Denby, Baron Wick > Wick, Ralph Denby, Baron
    Ralph Denby, 1st Baron Wick > Wick, Ralph Denby, 1st Baron
    Ralph Denby 1st Baron Wick OM > Wick, Ralph Denby, 1st Baron
    Sir Ralph Denby, Bt, Ninth Earl of Wick, KG > Wick, Ralph Denby, Ninth Earl of
    Ralph Denby, 2nd Viscount Denby of Wick > Denby, of Wick, Ralph Denby, 2nd Viscount
    Ralph Denby, Earl of Wick and Fenby > Wick and Fenby, Ralph Denby, Earl of
    Anne Rook, Dowager Countess of Wick > Wick, Anne Rook, Dowager Countess of
    Ralph Denby, Earl of the Fens > Fens, Ralph Denby, Earl of the
    Ralph Denby, 1st Baron > Denby, Ralph, 1st Baron
    The Duke of Wick > Wick, Duke of
    Luc Marais, comte de Brève > Brève, Luc Marais, comte de
    Luc Marais, duc d'Orsay > Orsay, Luc Marais, duc d'
    Rook, Anne, Countess of Wick
    Anne, Queen of Wick
  `);
});

describe("ranks that are names", () => {
  itFiles(`
    Earl Denby > Denby, Earl
    Ralph Earl Denby > Denby, Ralph Earl
    Duke Ralph Denby > Denby, Duke Ralph
    Anne Baron > Baron, Anne
    Anne Rook King > King, Anne Rook
    Ralph Duke Junior > Duke, Ralph, Junior
    Ralph Duke of Ely > Duke, of Ely, Ralph
    Denby, Earl Ralph
    Van Denby, Earl Ralph
    Lloyd Denby, Earl R.
    Rook, Lady Anne
    Denby, Baron Ralph von
  `);
});

describe("epithets", () => {
  itFiles(`
    Piers Lowell the Younger > Lowell, the Younger, Piers
    Piers Lowell, the Younger > Lowell, the Younger, Piers
    Piers Lowell The Elder > Lowell, The Elder, Piers
    PIERS LOWELL THE ELDER > LOWELL, THE ELDER, PIERS
    Piers Lowell the 3rd > Lowell, the 3rd, Piers
    Piet van Loo the Elder > Loo, the Elder, Piet van
    John Marsh of Ely > Marsh, of Ely, John
    John Marsh of Ely, Junior > Marsh, of Ely, John, Junior
    John Marsh Jr. of Ely RA > Marsh, of Ely, John, Jr.
    John Marsh, Bishop of Ely > Marsh, Bishop of Ely, John
    Luca Verdi, called Rosso > Verdi, called Rosso, Luca
    Tran The Vinh > Vinh, Tran The
    Piers Elder > Elder, Piers
    Pliny the Elder
    Pliny, the Elder
    Joan of Arc
    Edgar IV of Wick
    Van Loo, the Elder
    Lowell, Piers, the Younger
    Marsh of Ely, John
  `);
});

describe("stray punctuation", () => {
  itFiles(`
    Nora Quill ... > Quill, Nora
    Nora Quill… > Quill, Nora
    Nora Quill . . . > Quill, Nora
    Nora Quill ... [et al.]. > Quill, Nora
    Nora Quill, et al. > Quill, Nora
    Nora Quill. > Quill, Nora
    Nora Quill ; > Quill, Nora
    Nora Quill* > Quill, Nora
    Nora Quill / > Quill, Nora
    Nora Quill — > Quill, Nora
    Nora Quill OM... > Quill, Nora
    Tom Ashby Jr., > Ashby, Tom, Jr.
    John Marsh of Ely. > Marsh, of Ely, John
    Quill (editor), Nora > Quill, Nora
    Nora Q... > Nora Q
    Quill, Wm.
    Warraq, Samir al-
    ...
  `);
});

describe("family names written first", () => {
  itFiles(`
    Zhang Meilan > Zhang, Meilan
    Han Seo-yun > Han, Seo-yun
    Meilan Zhang > Zhang, Meilan
    Seo-yun Han > Han, Seo-yun
    Chen Wei > Wei, Chen
    Li Ashby > Ashby, Li
    Nora Pike-hale > Pike-hale, Nora
    Nora Pike-Hale > Pike-Hale, Nora
  `);
});

describe("firms and families", () => {
  itFiles(`
    Fenby Porcelain Factory
    Quill Rook Architects
    Marais Frères
    Ashby Family
    Quill + Rook
    Nora W. Works > Works, Nora W.
  `);
});
