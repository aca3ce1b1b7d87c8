// Base types, for `isInstanceOf` and for the accept lists of links.
export const Tgelistnode = 110069;
export const Tbaselist2d = 110050;
export const Tbasedocument = 110059;
export const Obase = 5155;
export const Tbase = 5694;
export const Mbase = 5702;
export const Olayer = 100004801;

// Built-in types.
export const Opolygon = 5100;
export const Olight = 5102;
export const Ocamera = 5103;
export const Oenvironment = 5106;
export const Onull = 5140;
export const Ocube = 5159;
export const Osphere = 5160;
export const Oplane = 5168;
export const Ocone = 5162;
export const Otorus = 5163;
export const Odisc = 5164;
export const Ocylinder = 5170;
export const Ocapsule = 5171;
export const Ospline = 5101;
export const Osplinecircle = 5181;
export const Osplinerectangle = 5186;
export const Oextrude = 5116;
export const Olathe = 5117;
export const Osweep = 5118;
export const Oinstance = 5126;
export const Ocloner = 1018544;
export const Ttexture = 5616;
export const Tphong = 5612;
export const Tprotection = 5629;
export const Ttargetexpression = 5676;
export const Tannotation = 1030659;
export const Tweights = 1019365;
export const Tposemorph = 1024237;
export const Mmaterial = 5703;
export const CTtrack = 5350;
export const CTclip = 465003001;
export const CTdriver = 465003002;
export const CToverride = 465003003;
export const CTtake = 465003004;

// Groups that a type's Description can add to.
export const ID_BASELIST_GROUP = 110050;
export const ID_BASEOBJECT_GROUP1 = 800;
export const ID_OBJECTPROPERTIES = 802;
export const ID_DOCUMENT_GROUP = 810;
export const ID_RENDER_GROUP = 811;
export const ID_NODEPROPERTIES = 804;
export const ID_BASELIST_ICON_SETTINGS_GROUP = 1041666;
export const ID_TAGPROPERTIES = 803;
export const ID_MATERIALPROPERTIES = 806;
