// The count in words, step by step, each with its legal basis. Pure.
import { formatarData, somarDias, somarMeses, type CalendarioBancario, type Data } from '../../kernel/index.js';
import { CAUSAS_DE_SUSPENSAO, SUSPENSOES_DE_ORIGEM } from '../debitos/index.js';
import { CAUSAS, type Base, type Efeito } from './causas.js';
import { contar, inicioDe, PRUDENTE, type Fato, type Historia, type Passo, type SemEfeito } from './contagem.js';
import { CINCO_ANOS } from './relogio.js';

export interface PassoExplicado {
  readonly dia: Data;
  readonly titulo: string;
  readonly referencia: string | null;
  readonly texto: string;
  readonly fundamento: string;
  readonly conferido: boolean;
  readonly conta: boolean;
  readonly ultimoDia: Data | null;
}

type Frases = Base & Pick<PassoExplicado, 'titulo' | 'texto'> & { readonly referencia?: string | null };

const EFEITOS: Record<Efeito, string> = {
  reinicia: 'Interrompe a prescrição: os cinco anos recomeçam.',
  para_180_dias: 'Em um crédito não tributário, suspende a prescrição por 180 dias.',
  ajuiza: 'Ajuizada a tempo, a execução segura o prazo, pois o despacho de citação retroage a esta data.',
  reinicia_em_juizo: 'Interrompe a prescrição, que não corre enquanto a execução anda.',
  abre_o_art_40: 'Conta-se um ano de suspensão e, depois dele, cinco de prescrição intercorrente.',
  fecha_o_art_40: 'A execução anda, e não corre a prescrição intercorrente.',
  sai_de_juizo:
    'A execução deixa de segurar o prazo, que conta do último ato que o interrompeu ou, sem ele, do início.',
  reinicia_e_sai_de_juizo: 'A execução acaba, e os cinco anos recomeçam.',
};

const SEM_EFEITO: Record<Exclude<SemEfeito, 'antes_da_lei'>, Partial<Frases>> = {
  ja_prescrito: {
    texto: 'O prazo já tinha acabado, e um crédito extinto não revive.',
    fundamento: 'CTN, art. 156, V',
    naoConferido: undefined,
  },
  tributaria: { texto: 'Os tribunais só aplicam os 180 dias a créditos não tributários.', naoConferido: true },
  repetido: { texto: 'Um fato anterior já teve esse efeito, que não se repete.' },
};

const SUSPENSOES: Readonly<Record<string, string>> = { ...CAUSAS_DE_SUSPENSAO, ...SUSPENSOES_DE_ORIGEM };

function doInicio(historia: Historia): Frases {
  const { vencimento, tributo, declarado } = historia;
  if (inicioDe(historia) > vencimento) {
    const texto = `O vencimento foi em ${formatarData(vencimento)}, mas o crédito só se constitui com a notificação. Os cinco anos contam do dia seguinte.`;
    return { titulo: 'Notificação do lançamento', texto, fundamento: 'CTN, art. 174' };
  }
  const contam = { titulo: 'Vencimento', texto: 'Os cinco anos contam do dia seguinte.' };
  if (historia.autuado)
    return {
      ...contam,
      titulo: 'Fim do prazo para pagar ou impugnar o auto',
      fundamento: 'CTN, art. 174; STJ, Súmula 622',
    };
  if (declarado) {
    const texto = `O débito declarado já é crédito constituído. ${contam.texto}`;
    return { ...contam, texto, fundamento: 'CTN, art. 174; STJ, Súmula 436' };
  }
  if (tributo !== 'iptu') return { ...contam, fundamento: 'CTN, art. 174' };
  const texto = `${contam.texto} As parcelas que o carnê oferece sem pedido não interrompem o prazo.`;
  return { ...contam, texto, fundamento: 'CTN, art. 174; STJ, Tema 980' };
}

function daSuspensao(
  { causa, dia, levantadoEm, processo }: Extract<Fato, { tipo: 'suspensao' }>,
  inicio: Data,
): Frases {
  const ate = levantadoEm ? `até ${formatarData(somarDias(levantadoEm, -1))}` : 'enquanto isso durar';
  if (causa === 'parcelamento') {
    const texto = `O prazo fica parado ${ate}, e recomeça por inteiro se o acordo for descumprido.`;
    const fundamento = 'CTN, art. 151, VI; jurisprudência do STJ';
    return { titulo: 'Parcelamento em curso', referencia: processo, texto, fundamento, naoConferido: true };
  }
  const suspensao = { titulo: 'Exigibilidade suspensa', referencia: processo };
  if (causa === 'impugnacao' && dia <= inicio) {
    const texto = `O crédito está em discussão ${ate}, e o prazo só começa depois.`;
    return { ...suspensao, texto, fundamento: 'CTN, art. 151, III; STJ, Súmula 622' };
  }
  const texto = `${SUSPENSOES[causa] ?? ''} O prazo não corre ${ate}.`.trim();
  return { ...suspensao, texto, fundamento: 'CTN, art. 151' };
}

function doFato(fato: Fato, inicio: Data): Frases {
  if (fato.tipo === 'suspensao') return daSuspensao(fato, inicio);
  if (fato.tipo === 'marco') {
    const { nome, efeito, fundamento, naoConferido, desde } = CAUSAS[fato.causa];
    const texto =
      desde && fato.dia < desde ? `Só interrompe a prescrição desde ${formatarData(desde)}.` : EFEITOS[efeito];
    return { titulo: nome, referencia: fato.referencia, texto, fundamento, naoConferido };
  }
  const vencimento = formatarData(fato.vencimento);
  if (fato.tipo === 'prorrogacao')
    return { titulo: 'Prorrogação', texto: `O prazo não corre até ${vencimento}.`, fundamento: 'CTN, art. 151, I' };
  const texto = `Este débito, com vencimento em ${vencimento}, toma o lugar do anterior e continua o seu prazo.`;
  return { titulo: 'Revisão do lançamento', texto, fundamento: 'CTN, arts. 145 e 174' };
}

function explicado(dia: Data, { naoConferido, referencia = null, ...frases }: Frases, passo: Omit<Passo, 'fato'>) {
  return { dia, ...frases, referencia, conferido: !naoConferido, conta: !passo.semEfeito, ultimoDia: passo.ultimoDia };
}

/** The final constitution, and then each fact, on the earlier reading. */
export function raciocinioDe(historia: Historia, hoje: Data, calendario: CalendarioBancario): PassoExplicado[] {
  const passos: Passo[] = [];
  contar(historia, hoje, calendario, PRUDENTE, passos);
  const inicio = inicioDe(historia);
  return [
    explicado(inicio, doInicio(historia), { ultimoDia: somarMeses(inicio, CINCO_ANOS) }),
    ...passos.map(({ fato, ...passo }) => {
      const porQue = passo.semEfeito && passo.semEfeito !== 'antes_da_lei' ? SEM_EFEITO[passo.semEfeito] : {};
      return explicado(fato.dia, { ...doFato(fato, inicio), ...porQue }, passo);
    }),
  ];
}

/** What the count cannot know, and whoever relies on it must check. */
export function ressalvasDe({ tributaria, fatos }: Historia): string[] {
  const causas = fatos.flatMap((fato) => (fato.tipo === 'marco' ? fato.causa : []));
  const houve = (...algumas: typeof causas) => algumas.some((causa) => causas.includes(causa));
  const semDespacho = houve('ajuizamento') && !houve('despacho_de_citacao', 'citacao_ou_penhora', 'fim_da_execucao');
  return [
    tributaria ? [] : 'Se esta receita não é tributo, a sua lei pode fixar outro prazo. Aqui se contam cinco anos.',
    semDespacho ? 'Não consta o despacho de citação. Sem ele, o ajuizamento não interrompe a prescrição.' : [],
    houve('devedor_ou_bens_nao_encontrados')
      ? 'Quem reconhece a prescrição intercorrente é o juiz da execução (Lei 6.830/80, art. 40).'
      : [],
  ].flat();
}
