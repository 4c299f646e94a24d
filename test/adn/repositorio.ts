import { XmlDocument } from 'libxml2-wasm';
import { conferirAssinatura } from '../../core/formats/xmldsig/index.js';

const NS = { n: 'http://www.sped.fazenda.gov.br/nfse' };
const COM_OBRA = '070201 070202 070401 070501 070502 070601 070602 070701 070801 071701 071901'.split(' ');
const CANCELAM = ['101101', '105102', '105104', '305101'];

/** The main rules of the national annex for a shared note. Each is true of a note that breaks it. */
function regrasDaNota({ texto, tem, valor }, { notas, series, eventos }, chave) {
  const [trib, simples, especial] = ['tribISSQN', 'opSimpNac', 'regEspTrib'].map(texto);
  const alemDoLiquido = tem('infNFSe/valores/*[local-name() != "vLiq"]');
  const noExterior = tem('endExt') || tem('cPaisPrestacao');
  const retido = [
    'vRetCP',
    'vRetIRRF',
    'vRetCSLL',
    'vPis',
    'vCofins',
    ...(texto('tpRetISSQN') === '1' ? [] : ['vISSQN']),
  ];
  const preco = valor('vServ') - valor('vDescIncond');
  const emitente = (tem('emit/CPF') ? '1' : '2') + (texto('emit/CNPJ') ?? texto('emit/CPF')).padStart(14, '0');
  const aviso = eventos.get(texto('chSubstda'))?.find(({ codigo }) => codigo === '105102');
  const diferenca = valor('vISSQN') * 10_000n - valor('infNFSe/valores/vBC') * valor('pAliqAplic');
  return {
    E1268: notas.has(chave),
    E1263: !chave.startsWith(`${texto('emit/enderNac/cMun')}1${emitente}${texto('nNFSe').padStart(13, '0')}`),
    E0004:
      texto('infDPS/@Id') !==
      `DPS${texto('cLocEmi')}${emitente}${texto('serie').padStart(5, '0')}${texto('nDPS').padStart(15, '0')}`,
    E0014: series.has(texto('infDPS/@Id')),
    E1276: tem('procEmi'),
    E1301: trib !== '1' && tem('cLocIncid'),
    E1305: trib === '1' && !tem('cLocIncid'),
    E1302: simples === '2' && alemDoLiquido,
    E1303: trib !== '1' && alemDoLiquido,
    E1307: especial !== '0' && alemDoLiquido,
    E1311: tem('exigSusp') && alemDoLiquido,
    E1295: tem('infNFSe/valores/vBC') && valor('infNFSe/valores/vBC') !== preco - valor('vDR') - valor('vRedBCBM'),
    E1289: diferenca > 5000n || diferenca < -5000n,
    E1508: valor('vLiq') !== retido.reduce((resto, campo) => resto - valor(campo), preco - valor('vDescCond')),
    E0015: texto('dCompet') > texto('dhEmi').slice(0, 10),
    E1308: tem('chSubstda') && !aviso,
    E1310: aviso !== undefined && aviso.substituta !== chave,
    E0121: tem('prest/xNome') || tem('prest/end'),
    E0166: (simples === '3') !== tem('regApTribSN'),
    E0172: trib !== '1' && especial !== '0',
    E0235: tem('toma/CNPJ') && !tem('toma/end/endNac'),
    E1388: tem('interm/CNPJ') && !tem('interm/end/endNac'),
    E0242: tem('toma/NIF') && !tem('toma/end/endExt'),
    E0318: noExterior && !tem('cNBS'),
    E0330: (noExterior || trib === '3') && !tem('comExt'),
    E0370: COM_OBRA.includes(texto('cTribNac')) !== tem('obra'),
    E0390: texto('cTribNac').startsWith('12') !== tem('atvEvento'),
    E0435: tem('vDedRed') && (trib !== '1' || especial !== '0' || texto('tpBM') === '1'),
    E0535: tem('BM') && (trib !== '1' || especial !== '0'),
    E0592: (trib === '2') !== tem('tpImunidade'),
    E0602: tem('pAliq') && (trib !== '1' || especial !== '0' || simples === '2'),
    E0675: tem('emit/CPF') && tem('tribFed'),
    E0712: simples === '3' && tem('indTotTrib'),
  };
}

function regrasDoEvento({ notas, eventos }, chave, { id, codigo }) {
  const anteriores = eventos.get(chave) ?? [];
  const pedidoAberto = anteriores.at(-1)?.codigo === '101103';
  return {
    E1805: anteriores.some((anterior) => anterior.id === id),
    E1831: !notas.has(chave),
    E1818: codigo.startsWith('20'),
    E0840: anteriores.some((anterior) => CANCELAM.includes(anterior.codigo)),
    E0845: codigo === '105102' && pedidoAberto,
    E0853: ['105104', '105105'].includes(codigo) && !pedidoAberto,
  };
}

/** What the national repository holds, and the rules by which it takes more. */
export class Repositorio {
  /** Each key's XML. */
  notas = new Map();
  series = new Set();
  /** Each key's events, in order. */
  eventos = new Map();
  ambiente = '1';

  /** Gives the document's `chave`, and the codes of the rules that it breaks. With none, it is stored. */
  receber(xml) {
    const documento = XmlDocument.fromString(xml);
    const no = (caminho) => documento.get(`//${caminho.replace(/(^|\/)(?=\w)/g, '$1n:')}`, NS);
    const texto = (caminho) => no(caminho)?.content;
    const ler = {
      texto,
      tem: (caminho) => Boolean(no(caminho)),
      valor: (caminho) => BigInt((texto(caminho) ?? '0').replace('.', '')),
    };
    try {
      const [nota, id] = [no('infNFSe'), texto('infNFSe/@Id') ?? texto('infEvento/@Id')];
      const chave = id.slice(3, 53);
      const evento = { id, codigo: id.slice(53, 59), substituta: texto('chSubstituta'), xml };
      const regras = {
        E1228: /<\w+:/.test(xml),
        E1630: conferirAssinatura(nota ?? no('infEvento')).situacao !== 'valida',
        E0006: texto('tpAmb') !== this.ambiente,
        ...(nota ? regrasDaNota(ler, this, chave) : regrasDoEvento(this, chave, evento)),
      };
      const erros = Object.keys(regras).filter((codigo) => regras[codigo]);
      if (erros.length === 0 && nota) {
        this.notas.set(chave, xml);
        this.series.add(texto('infDPS/@Id'));
      } else if (erros.length === 0) this.eventos.set(chave, [...(this.eventos.get(chave) ?? []), evento]);
      return { chave, erros };
    } finally {
      documento.dispose();
    }
  }

  codigosDe(chave) {
    return (this.eventos.get(chave) ?? []).map(({ codigo }) => codigo);
  }
}
