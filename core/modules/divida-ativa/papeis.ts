// What the termo de inscrição and the CDA print alike: Lei 6.830/80, art. 2º, §§ 5º and 6º.
import {
  agrupar,
  distintos,
  formatarCpfCnpj,
  formatarData,
  formatarDinheiro,
  formatarReais,
  garantido,
  type Data,
} from '../../kernel/index.js';
import type { Regras } from '../../legislacao/index.js';
import type { Tx } from '../../platform/index.js';
import { periodoDe, totalDe, totalDoComponente, vencimentoEm, type Debito, type Linha } from '../debitos/index.js';
import type { Tabela, TipoDeDocumento } from '../modelos/index.js';
import { configuracaoDaDivida } from './configuracao.js';
import { enderecoEmLinha, type Devedor } from './devedores.js';
import type { Fundamentacao } from './inscricoes/fundamentacao.js';
import type { InscricaoEmDivida } from './inscricoes/inscricao.js';
import type { LivroDaDivida } from './livros/livro.js';
import { NATUREZAS } from './natureza.js';

const requisito = (inciso: string) => `Lei 6.830/80, art. 2º, § 5º, ${inciso}`;
const texto = (...rotulos: string[]) => rotulos.map((rotulo) => ({ rotulo }));
const cifras = (...rotulos: string[]) => rotulos.map((rotulo) => ({ rotulo, numerica: true }));

const COLUNAS = {
  devedores: [...texto('Nome'), ...cifras('CPF ou CNPJ'), ...texto('Endereço', 'Responde como')],
  inscricoes: [...texto('Termo', 'Livro', 'Folha', 'Inscrição em', 'Processo'), ...cifras('Valor inscrito (R$)')],
  encargos: texto('Termo inicial, forma de cálculo e fundamento'),
  debitos: [
    ...texto('Receita', 'Período', 'Parcela', 'Vencimento'),
    ...cifras('Originário', 'Correção', 'Juros', 'Multa', 'Total'),
  ],
};

const LINHA_DE_ASSINATURA = '_'.repeat(44);

export type Assinatura = Record<'municipio' | 'data' | 'assinatura' | 'autoridade', string>;

export const CAMPOS_DA_ASSINATURA: TipoDeDocumento<Assinatura>['campos'] = {
  municipio: { rotulo: 'Município', exemplo: 'Vila Exemplo' },
  data: { rotulo: 'Data de emissão', exemplo: '15/03/2027' },
  assinatura: { rotulo: 'Linha para a assinatura', exemplo: LINHA_DE_ASSINATURA, exigidoPor: 'CTN, art. 202' },
  autoridade: { rotulo: 'Autoridade que autentica', exemplo: 'Ana Exemplo, Procuradora', exigidoPor: 'CTN, art. 202' },
};

export const FECHO = `<p>{{ municipio }}, {{ data }}.</p>
<p><br><br>{{ assinatura }}<br>{{ autoridade }}</p>`;

/** A paper that no certificate signs is signed by hand, over its line. */
export async function assinaturaDe(tx: Tx): Promise<Assinatura> {
  const { autoridadeDaDivida: nome, cargoDaAutoridade: cargo } = await configuracaoDaDivida.read(tx);
  return {
    municipio: tx.tenant.nome,
    data: formatarData(tx.hoje),
    assinatura: LINHA_DE_ASSINATURA,
    autoridade: [nome, cargo].filter(Boolean).join(', ') || `Autoridade competente, ${tx.tenant.orgao}`,
  };
}

export type DadosDaDivida = Assinatura &
  Record<
    'devedor' | 'natureza' | 'origem' | 'fundamento_legal' | 'valor_originario' | 'valor_total' | 'calculado_em',
    string
  > &
  Record<keyof typeof COLUNAS, Tabela>;

export const CAMPOS_DA_DIVIDA: TipoDeDocumento<DadosDaDivida>['campos'] = {
  devedor: { rotulo: 'Nome do devedor', exemplo: 'Maria Exemplo' },
  devedores: {
    rotulo: 'Devedor e corresponsáveis, com os endereços',
    exigidoPor: requisito('I'),
    exemplo: {
      colunas: COLUNAS.devedores,
      linhas: [['Maria Exemplo', '000.000.001-91', 'Rua das Flores, 10, Centro, Vila Exemplo - MG', 'Contribuinte']],
    },
  },
  natureza: { rotulo: 'Natureza', exemplo: 'tributária', exigidoPor: requisito('III') },
  origem: {
    rotulo: 'Origem',
    exemplo: 'Imposto Predial e Territorial Urbano. Inscrição imobiliária: 01.002.0030 (Rua das Flores, 10)',
    exigidoPor: requisito('III'),
  },
  fundamento_legal: { rotulo: 'Fundamento legal', exemplo: 'CTN, arts. 32 a 34.', exigidoPor: requisito('III') },
  inscricoes: {
    rotulo: 'Termo, livro, folha, data e processo',
    exigidoPor: `${requisito('V e VI')}; CTN, art. 202`,
    exemplo: { colunas: COLUNAS.inscricoes, linhas: [['12', '3', '2', '10/02/2027', 'Não há', '115,00']] },
  },
  debitos: {
    rotulo: 'Débitos, com o valor originário e o vencimento',
    exigidoPor: requisito('II'),
    exemplo: {
      colunas: COLUNAS.debitos,
      linhas: [['IPTU', '2026', '1/1', '10/04/2026', '100,00', '3,00', '2,00', '10,00', '115,00']],
      total: ['Total (R$)', '', '', '', '100,00', '3,00', '2,00', '10,00', '115,00'],
    },
  },
  encargos: {
    rotulo: 'Como se calculam a correção, os juros e a multa',
    exigidoPor: requisito('II e IV'),
    exemplo: { colunas: COLUNAS.encargos, linhas: [['Juros de 1% ao mês, desde o vencimento (CTN, art. 161).']] },
  },
  valor_originario: { rotulo: 'Valor originário', exemplo: 'R$ 100,00' },
  valor_total: { rotulo: 'Valor com os acréscimos', exemplo: 'R$ 115,00' },
  calculado_em: { rotulo: 'Data do cálculo', exemplo: '15/03/2027' },
  ...CAMPOS_DA_ASSINATURA,
};

export const CORPO_DA_DIVIDA = `<h2>Devedor e corresponsáveis</h2>
{{ devedores }}
<h2>Inscrição</h2>
{{ inscricoes }}
<h2>Origem, natureza e fundamento legal</h2>
<p>Dívida {{ natureza }}. {{ origem }}.</p>
<p><strong>Fundamento legal:</strong> {{ fundamento_legal }}</p>
<h2>Valores em {{ calculado_em }}</h2>
{{ debitos }}
<h2>Atualização, juros e demais encargos</h2>
{{ encargos }}`;

export interface Divida {
  readonly devedores: readonly Devedor[];
  readonly termos: readonly {
    readonly inscricao: InscricaoEmDivida;
    readonly livro: LivroDaDivida;
    readonly fundamentacao: Fundamentacao;
    readonly processo: string | null;
  }[];
  readonly debitos: readonly { readonly debito: Debito; readonly linhas: readonly Linha[] }[];
  readonly calculadoEm: Data;
}

const valoresDe = (linhas: readonly Linha[]) =>
  [
    ...(['principal', 'correcao', 'juros', 'multa'] as const).map((componente) =>
      totalDoComponente(linhas, componente),
    ),
    totalDe(linhas),
  ].map(formatarDinheiro);

/** A row for each receita, because a tax and the taxas billed with it are different credits. */
function tabelaDeDebitos(regras: Regras, { debitos, calculadoEm }: Divida): Tabela {
  return {
    colunas: COLUNAS.debitos,
    linhas: debitos.flatMap(({ debito, linhas }) =>
      [...agrupar(linhas, ({ receita }) => receita)].map(([receita, suas]) => [
        regras.nomeDaReceita(receita),
        periodoDe(debito),
        `${debito.parcela}/${debito.parcelas}`,
        formatarData(vencimentoEm(debito, calculadoEm)),
        ...valoresDe(suas),
      ]),
    ),
    total: ['Total (R$)', '', '', '', ...valoresDe(debitos.flatMap(({ linhas }) => linhas))],
  };
}

/** Where the law changed between the years of one paper, each wording says which years it is for. */
function porExercicio({ termos }: Divida, frasesDe: (fundamentacao: Fundamentacao) => readonly string[]): string[] {
  const todas = termos.flatMap(({ inscricao, fundamentacao }) =>
    frasesDe(fundamentacao).map((frase) => ({ inscricao, frase })),
  );
  return [...agrupar(todas, ({ frase }) => frase)].map(([frase, iguais]) => {
    const anos = distintos(iguais.map(({ inscricao }) => inscricao.exercicio)).join(', ');
    return iguais.length === termos.length ? frase : `Para ${anos}: ${frase}`;
  });
}

export function dadosDaDivida(regras: Regras, divida: Divida, assinatura: Assinatura): DadosDaDivida {
  const { devedores, termos } = divida;
  const { inscricao, fundamentacao } = garantido(termos.at(-1));
  const linhas = divida.debitos.flatMap((debito) => debito.linhas);
  return {
    devedor: garantido(devedores[0]).nome,
    devedores: {
      colunas: COLUNAS.devedores,
      linhas: devedores.map((um) => [um.nome, formatarCpfCnpj(um.cpfCnpj), enderecoEmLinha(um.endereco), um.qualidade]),
    },
    natureza: NATUREZAS[inscricao.natureza],
    origem: `${fundamentacao.tributo}. ${inscricao.teor.origem}`,
    fundamento_legal: porExercicio(divida, ({ fundamento }) => [fundamento]).join(' '),
    inscricoes: {
      colunas: COLUNAS.inscricoes,
      linhas: termos.map(({ inscricao: { numero, folha, inscritaEm, valor }, livro, processo }) => [
        ...[numero, livro.numero, folha].map(String),
        formatarData(inscritaEm),
        processo ?? 'Não há',
        formatarDinheiro(valor),
      ]),
    },
    debitos: tabelaDeDebitos(regras, divida),
    encargos: {
      colunas: COLUNAS.encargos,
      linhas: porExercicio(divida, ({ encargos }) => encargos).map((frase) => [frase]),
    },
    valor_originario: formatarReais(totalDoComponente(linhas, 'principal')),
    valor_total: formatarReais(totalDe(linhas)),
    calculado_em: formatarData(divida.calculadoEm),
    ...assinatura,
  };
}
