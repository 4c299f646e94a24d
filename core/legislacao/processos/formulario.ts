import {
  Decimal,
  distintos,
  entradaInvalida,
  escreverDinheiro,
  formatarCpfCnpj,
  formatarData,
  formatarReais,
  garantido,
  lerCampo,
  lerDinheiro,
  lerParagrafosOpcionais,
  lerTexto,
  lerTextoOpcional,
  normalizar,
  type Data,
  type TipoDeCampo,
} from '../../kernel/index.js';

export const TIPOS_DE_PERGUNTA = {
  texto: 'Uma linha de texto.',
  paragrafos: 'Um texto longo.',
  numero: 'Um número.',
  dinheiro: 'Um valor em reais.',
  data: 'Uma data.',
  opcao: 'Uma de várias opções.',
  sim_ou_nao: 'Sim ou não.',
  cpf_cnpj: 'Um CPF ou CNPJ.',
};

/** One field of a form that staff or a plugin define. */
export interface Pergunta {
  /** What its answer is kept and sent under. */
  readonly nome: string;
  readonly rotulo: string;
  readonly tipo: keyof typeof TIPOS_DE_PERGUNTA;
  readonly obrigatoria: boolean;
  readonly ajuda: string | null;
  readonly opcoes: readonly string[];
}

export interface PerguntaDeclarada extends Pick<Pergunta, 'rotulo' | 'tipo'> {
  /** Made from the label, if omitted. */
  readonly nome?: string | null;
  readonly obrigatoria?: boolean | null;
  readonly ajuda?: string | null;
  readonly opcoes?: readonly string[] | null;
}

/** By each question's name, as `lerCampo` stores it. Money is in reais, as in `1234.56`. */
export type Respostas = Readonly<Partial<Record<string, string>>>;

const MAXIMO_DE_PERGUNTAS = 50;
const MAXIMO_DE_OPCOES = 100;

/** `Área construída` becomes `area_construida`. */
export function codigoDe(campo: string, texto: string): string {
  const palavras = normalizar(texto)
    .toLowerCase()
    .match(/[a-z\d]+/g);
  if (!palavras) throw entradaInvalida(campo, `Use ao menos uma letra ou um algarismo em "${texto}".`);
  return palavras.join('_').slice(0, 60);
}

export function exigirDistintos(campo: string, nomes: readonly string[], oQue: string): void {
  const repetido = nomes.find((nome, indice) => nomes.indexOf(nome) < indice);
  if (repetido) throw entradaInvalida(campo, `Há mais de ${oQue} com o nome "${repetido}". Dê nomes diferentes.`);
}

function lerPergunta(pergunta: PerguntaDeclarada, campo: string): Pergunta {
  const { tipo } = pergunta;
  const rotulo = lerTexto(`${campo}.rotulo`, 'Pergunta', pergunta.rotulo, 120);
  if (!Object.hasOwn(TIPOS_DE_PERGUNTA, tipo))
    throw entradaInvalida(`${campo}.tipo`, `Use um destes tipos: ${Object.keys(TIPOS_DE_PERGUNTA).join(', ')}.`);
  const dadas = tipo === 'opcao' ? (pergunta.opcoes ?? []) : [];
  const opcoes = distintos(dadas.flatMap((opcao) => lerTextoOpcional(`${campo}.opcoes`, opcao, 120) ?? []));
  if (tipo === 'opcao' && (opcoes.length < 2 || opcoes.length > MAXIMO_DE_OPCOES))
    throw entradaInvalida(`${campo}.opcoes`, `Dê a "${rotulo}" de 2 a ${MAXIMO_DE_OPCOES} opções.`);
  return {
    nome: codigoDe(`${campo}.rotulo`, lerTextoOpcional(`${campo}.nome`, pergunta.nome) ?? rotulo),
    rotulo,
    tipo,
    obrigatoria: pergunta.obrigatoria ?? false,
    ajuda: lerTextoOpcional(`${campo}.ajuda`, pergunta.ajuda, 300),
    opcoes,
  };
}

export function lerPerguntas(declaradas: readonly PerguntaDeclarada[]): Pergunta[] {
  if (declaradas.length > MAXIMO_DE_PERGUNTAS)
    throw entradaInvalida('perguntas', `Um formulário tem até ${MAXIMO_DE_PERGUNTAS} perguntas.`);
  const perguntas = declaradas.map((pergunta, indice) => lerPergunta(pergunta, `perguntas.${indice}`));
  exigirDistintos(
    'perguntas',
    perguntas.map(({ nome }) => nome),
    'uma pergunta',
  );
  return perguntas;
}

const COMO_CAMPO = {
  texto: 'texto',
  numero: 'decimal',
  data: 'data',
  sim_ou_nao: 'booleano',
  cpf_cnpj: 'cpfCnpj',
} as const;

function lerResposta({ nome: seuNome, rotulo, tipo, opcoes }: Pergunta, valor: string): string | null {
  const nome = `respostas.${seuNome}`;
  if (tipo === 'paragrafos') return lerParagrafosOpcionais(nome, valor, 4000);
  if (tipo !== 'dinheiro') {
    const formato: TipoDeCampo = tipo === 'opcao' ? { tipo, opcoes } : { tipo: COMO_CAMPO[tipo] };
    return lerCampo({ nome, rotulo, ...formato }, valor);
  }
  const texto = lerTextoOpcional(nome, valor);
  const centavos = texto ? lerDinheiro(texto) : null;
  if (centavos === null) return null;
  if (centavos !== undefined && centavos >= 0n) return escreverDinheiro(centavos);
  throw entradaInvalida(nome, `"${texto}" não é um valor em reais. Use ponto e até dois decimais, como em 1234.56.`);
}

/** A draft is checked like a request, but may leave any question unanswered. */
export function lerRespostas(
  perguntas: readonly Pergunta[],
  dadas: readonly { readonly nome: string; readonly valor?: string | null }[],
  { rascunho = false } = {},
): Respostas {
  const estranha = dadas.find(({ nome }) => !perguntas.some((pergunta) => pergunta.nome === nome));
  if (estranha) throw entradaInvalida('respostas', `O formulário não tem a pergunta "${estranha.nome.slice(0, 60)}".`);
  exigirDistintos(
    'respostas',
    dadas.map(({ nome }) => nome),
    'uma resposta',
  );
  return Object.fromEntries(
    perguntas.flatMap((pergunta) => {
      const resposta = lerResposta(pergunta, dadas.find(({ nome }) => nome === pergunta.nome)?.valor ?? '');
      if (resposta === null && pergunta.obrigatoria && !rascunho)
        throw entradaInvalida(`respostas.${pergunta.nome}`, `O campo "${pergunta.rotulo}" está vazio. Preencha-o.`);
      return resposta === null ? [] : [[pergunta.nome, resposta]];
    }),
  );
}

const POR_EXTENSO: Partial<Record<Pergunta['tipo'], (valor: string) => string>> = {
  numero: (valor) => Decimal.de(valor).formatar(),
  dinheiro: (valor) => formatarReais(garantido(lerDinheiro(valor))),
  data: (valor) => formatarData(valor as Data),
  sim_ou_nao: (valor) => (valor === 'true' ? 'Sim' : 'Não'),
  cpf_cnpj: formatarCpfCnpj,
};

/** The answers given, in the form's order, and each also as people read it. */
export function respostasPorExtenso(perguntas: readonly Pergunta[], respostas: Respostas) {
  return perguntas.flatMap(({ nome, rotulo, tipo }) => {
    const valor = Object.hasOwn(respostas, nome) ? respostas[nome] : undefined;
    return valor === undefined ? [] : { nome, rotulo, valor, texto: POR_EXTENSO[tipo]?.(valor) ?? valor };
  });
}
