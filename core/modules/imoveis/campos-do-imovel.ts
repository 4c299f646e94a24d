import { anoDe, entradaInvalida, lerCampo, type Campo, type Data, type Recusa } from '../../kernel/index.js';
import { CONSERVACOES, PADROES, SITUACOES, USOS } from '../../legislacao/index.js';
import type { Session } from '../../platform/index.js';
import type { Imovel } from './imovel.js';

const AREA = { tipo: 'decimal', minimo: '0', maximo: '1000000000', obrigatorio: true } as const;

/** By property of `Imovel`. Each `nome` is a column of the roll. */
export const CAMPOS = {
  inscricao: {
    nome: 'inscricao',
    rotulo: 'Inscrição imobiliária',
    tipo: 'texto',
    tamanhoMaximo: 40,
    obrigatorio: true,
  },
  logradouro: { nome: 'logradouro', rotulo: 'Logradouro', tipo: 'texto', obrigatorio: true },
  numero: { nome: 'numero', rotulo: 'Número', tipo: 'texto', tamanhoMaximo: 20 },
  complemento: { nome: 'complemento', rotulo: 'Complemento', tipo: 'texto' },
  bairro: { nome: 'bairro', rotulo: 'Bairro', tipo: 'texto' },
  cep: { nome: 'cep', rotulo: 'CEP', tipo: 'cep' },
  zona: { nome: 'zona', rotulo: 'Zona fiscal', tipo: 'texto', tamanhoMaximo: 40, obrigatorio: true },
  faceDeQuadra: { nome: 'face_de_quadra', rotulo: 'Face de quadra', tipo: 'texto', tamanhoMaximo: 40 },
  areaTerreno: { nome: 'area_terreno', rotulo: 'Área do terreno', ...AREA },
  fracaoIdeal: { nome: 'fracao_ideal', rotulo: 'Fração ideal', tipo: 'decimal', minimo: '0', maximo: '1' },
  areaConstruida: { nome: 'area_construida', rotulo: 'Área construída', ...AREA },
  anoConstrucao: {
    nome: 'ano_construcao',
    rotulo: 'Ano de construção',
    tipo: 'inteiro',
    minimo: '1500',
  },
  uso: { nome: 'uso', rotulo: 'Uso', tipo: 'opcao', opcoes: USOS },
  padrao: { nome: 'padrao', rotulo: 'Padrão', tipo: 'opcao', opcoes: PADROES },
  conservacao: { nome: 'conservacao', rotulo: 'Conservação', tipo: 'opcao', opcoes: CONSERVACOES },
  situacao: { nome: 'situacao', rotulo: 'Situação', tipo: 'opcao', opcoes: SITUACOES, obrigatorio: true },
} satisfies Partial<Record<keyof Imovel, Campo>>;

export const SEM_AREA_CONSTRUIDA = `O campo "${CAMPOS.areaConstruida.rotulo}" está vazio. Preencha-o; em terreno vago, use 0.`;

type Propriedade = keyof typeof CAMPOS;
const PROPRIEDADES = Object.entries(CAMPOS) as [Propriedade, Campo][];
const DA_EDIFICACAO = ['anoConstrucao', 'uso', 'padrao', 'conservacao'] as const;

export type DadosDoImovel = Omit<Imovel, 'id'>;

/** Checked values, by column. An absent one leaves the property as it is. */
export type Valores = Readonly<Record<string, string | null | undefined>>;

export async function camposExtrasDe({ app, tenant }: Session): Promise<readonly Campo[]> {
  return (await app.plugins.legislacaoOf(tenant)).camposDoImovel ?? [];
}

export const camposDoImovel = (extras: readonly Campo[]): Campo[] => [...Object.values(CAMPOS), ...extras];

/** The same checks as a row of the roll gets, on a request whose fields are named as in the API. */
export function valoresDoPedido(
  pedido: Partial<Record<Propriedade, string | number | null>>,
  preenchidos: readonly { nome: string; valor?: string | null }[],
  extras: readonly Campo[],
): Valores {
  const valores: Record<string, string | null> = {};
  for (const [propriedade, campo] of PROPRIEDADES) {
    const valor = pedido[propriedade];
    if (valor !== undefined) valores[campo.nome] = lerCampo({ ...campo, nome: propriedade }, valor?.toString());
  }
  for (const { nome, valor } of preenchidos) {
    const campo = extras.find((extra) => extra.nome === nome);
    if (!campo) throw entradaInvalida('campos', `O município não tem o campo "${nome}". Veja "camposDoImovel".`);
    valores[nome] = lerCampo(campo, valor);
  }
  return valores;
}

/** Lays values over what the property has. */
export function montarImovel(valores: Valores, extras: readonly Campo[], atual?: Imovel): DadosDoImovel {
  const dados: Record<string, unknown> = {};
  for (const [propriedade, { nome }] of PROPRIEDADES) {
    dados[propriedade] = valores[nome] === undefined ? (atual?.[propriedade] ?? null) : valores[nome];
  }
  dados.fracaoIdeal ??= '1';
  dados.anoConstrucao &&= Number(dados.anoConstrucao);

  const informados = extras.flatMap(({ nome }) =>
    valores[nome] === undefined ? [] : [[nome, valores[nome]] as const],
  );
  const campos = Object.entries({ ...atual?.campos, ...Object.fromEntries(informados) }).filter(
    ([, valor]) => valor !== null,
  );
  return { ...dados, campos: Object.fromEntries(campos), ativo: atual?.ativo ?? true } as DadosDoImovel;
}

/** What a property lacks or cannot have on this day, each fault naming the field as its caller knows it. */
export function faltasDe(
  dados: DadosDoImovel,
  extras: readonly Campo[],
  nomes: 'api' | 'colunas',
  hoje: Data,
): Recusa[] {
  const falta = (propriedade: Propriedade, mensagem: string) =>
    entradaInvalida(nomes === 'api' ? propriedade : CAMPOS[propriedade].nome, mensagem);
  const vazio = ({ rotulo }: Campo) => `O campo "${rotulo}" está vazio.`;
  const edificado = dados.areaConstruida !== '0';
  // Next year's roll is prepared in this one.
  const ultimoAno = anoDe(hoje) + 1;
  const ano = dados.anoConstrucao ?? 0;
  return [
    ...(ano > ultimoAno
      ? [falta('anoConstrucao', `O ano de construção ${ano} está no futuro. Use um ano até ${ultimoAno}.`)]
      : []),
    ...PROPRIEDADES.filter(([propriedade, campo]) => campo.obrigatorio && dados[propriedade] === null).map(
      ([propriedade, campo]) =>
        falta(propriedade, propriedade === 'areaConstruida' ? SEM_AREA_CONSTRUIDA : `${vazio(campo)} Preencha-o.`),
    ),
    ...DA_EDIFICACAO.filter((propriedade) => edificado && dados[propriedade] === null).map((propriedade) =>
      falta(propriedade, `${vazio(CAMPOS[propriedade])} Preencha-o, pois o imóvel tem área construída.`),
    ),
    ...extras
      .filter((campo) => campo.obrigatorio && !(campo.nome in dados.campos))
      .map((campo) => entradaInvalida(campo.nome, `${vazio(campo)} Preencha-o.`)),
  ];
}
