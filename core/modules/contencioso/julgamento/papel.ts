import { formatarReais, garantido, somar } from '../../../kernel/index.js';
import type { Tabela, TipoDeDocumento } from '../../modelos/index.js';
import { CAMPOS_DO_PROCESSO, PAPEL_DE_PROCESSO, type DadosDoProcesso } from '../../processos/index.js';
import { DESFECHOS, type ObjetoImpugnado } from '../impugnacao.js';
import type { Julgado, ValorJulgado } from './julgamento.js';

const COLUNAS = [
  { rotulo: 'O que foi impugnado' },
  ...['Lançado', 'Exonerado', 'Mantido'].map((rotulo) => ({ rotulo, numerica: true })),
];

function somasDe(valores: readonly ValorJulgado[]): string[] {
  const [lancado, mantido] = [somar(valores, (um) => um.lancado), somar(valores, (um) => um.mantido)];
  return [lancado, lancado - mantido, mantido].map((valor) => formatarReais(valor));
}

const desfechoDe = (objetos: readonly ObjetoImpugnado[], { objetoId, resultado }: Julgado) =>
  `${garantido(objetos.find(({ id }) => id === objetoId)).descricao}. ${DESFECHOS[resultado]}`;

/** The same as the paper's table, for the message and the case's history. */
export const dispositivoDe = (objetos: readonly ObjetoImpugnado[], julgados: readonly Julgado[]): string =>
  julgados
    .map((julgado) => {
      const [lancado, , mantido] = somasDe(julgado.valores);
      return `– ${desfechoDe(objetos, julgado)} Do principal de ${lancado}, mantém-se ${mantido}.`;
    })
    .join('\n');

/** A row for each disputed thing with its result, and under it one for each of its amounts. */
export const tabelaDe = (objetos: readonly ObjetoImpugnado[], julgados: readonly Julgado[]): Tabela => ({
  colunas: COLUNAS,
  linhas: julgados.flatMap((julgado) => [
    [desfechoDe(objetos, julgado), '', '', ''],
    ...julgado.valores.map((valor) => [`– ${valor.descricao}`, ...somasDe([valor])]),
  ]),
  total: ['Total do principal', ...somasDe(julgados.flatMap(({ valores }) => valores))],
});

export const papelDaDecisao: TipoDeDocumento<
  DadosDoProcesso & Record<'decisao' | 'fundamentos' | 'o_que_segue', string> & Record<'valores', Tabela>
> = {
  ...PAPEL_DE_PROCESSO,
  codigo: 'decisao_de_impugnacao',
  nome: 'Decisão de impugnação',
  campos: {
    ...CAMPOS_DO_PROCESSO,
    decisao: { rotulo: 'Qual decisão', exemplo: 'Decisão de primeira instância' },
    fundamentos: { rotulo: 'Fundamentos', exemplo: 'As notas de setembro provam parte do recolhimento.' },
    valores: {
      rotulo: 'Tabela dos valores',
      exemplo: { colunas: COLUNAS, linhas: [['ISS 09/2026', 'R$ 1.000,00', 'R$ 400,00', 'R$ 600,00']] },
    },
    o_que_segue: { rotulo: 'O recurso que cabe, e o seu prazo', exemplo: 'Cabe recurso em 20 dias úteis da ciência.' },
  },
  modeloPadrao: `<h1>{{ decisao }}</h1>
<p>Processo nº {{ processo }}, de impugnação: {{ assunto }}</p>
<p>Impugnante: <strong>{{ contribuinte }}</strong>{% if cpf_cnpj %}, CPF ou CNPJ {{ cpf_cnpj }}{% endif %}</p>
<h2>Fundamentos</h2>
<p>{{ fundamentos }}</p>
<h2>Dispositivo</h2>
{{ valores }}
<p>Os acréscimos legais incidem sobre o principal mantido, desde cada vencimento.</p>
<p>{{ o_que_segue }}</p>
<p>Em {{ data }}, <strong>{{ emitido_por }}</strong>, pelo julgamento administrativo.</p>`,
};
