// Other systems' names for standard capabilities, as tic takes them. captoinfo(1) lists most, but has `EE` as `me`.
import type { Field } from './fields.js';
import type { Syntax } from './syntax.js';

const namePairs = (list: string): Map<string, string> =>
  new Map(list.split(/\s+/).map((pair) => pair.split('=') as [string, string]));

/** To a standard name in the same syntax, or to `''` for one that has no counterpart. */
export const VENDOR_NAMES: Readonly<Record<Syntax, ReadonlyMap<string, string>>> = {
  termcap:
    namePairs(`sb=sr BO=mr CI=vi CV=ve DS=mh EE=mh CF=vi CO=ve XS=mk EN=@7 GE=ae GS=as HM=kh LD=kL PD=kN PN=po PS=pf
    RT=@8 KA=k; KB=F1 KC=F2 KD=F3 KE=F4 KF=F5 BC=Sb HS=mh kq=%1 G5= G6= G7= G8= Gr= Gu= Gd= Gh= Gv= Gc= GG=`),
  terminfo: namePairs('ksel=kslt kbtab=kcbt font0=s0ds font1=s1ds font2=s2ds font3=s3ds'),
};

/** user_caps(5) gives two of XENIX's codes a new meaning: the start of a bracketed paste, and a number of colours. */
export function isModernExtension({ name, value }: Field): boolean {
  return (name === 'PS' && value === '\x1b[200~') || (name === 'CO' && typeof value === 'number');
}
