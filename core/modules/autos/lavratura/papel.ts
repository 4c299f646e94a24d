import {
  agrupar,
  descreverPrazo,
  distintos,
  formatarData,
  formatarDinheiro,
  formatarReais,
  garantido,
  somar,
  type Centavos,
  type Prazo,
} from '../../../kernel/index.js';
import { descreverReducoes, type Regras } from '../../../legislacao/index.js';
import { avisosDosEncargos } from '../../debitos/index.js';
import type { Tabela, TipoDeDocumento } from '../../modelos/index.js';
import { CAMPOS_DO_PROCESSO, PAPEL_DE_PROCESSO, type DadosDoProcesso } from '../../processos/index.js';
import type { ItemSimulado } from './apurar.js';
import { nomeDoPeriodo } from './conferir-fatos.js';

type Linhas = Tabela['linhas'];
type DadosDoAuto = Record<
  'numero' | 'endereco' | 'lavrado_em' | 'autuante' | 'relato' | 'total' | 'avisos' | 'prazo' | 'portal',
  string
> &
  Record<'infracoes' | 'periodos' | 'multas' | 'resumo' | 'reducoes', Tabela>;

const tabela =
  (textos: readonly string[], valores: readonly string[] = []) =>
  (linhas: Linhas, total?: readonly string[]): Tabela => ({
    colunas: [...textos.map((rotulo) => ({ rotulo })), ...valores.map((rotulo) => ({ rotulo, numerica: true }))],
    linhas,
    total,
  });

const infracoes = tabela(['Item', 'Infração', 'Ocorrência', 'Fundamento legal']);
const periodos = tabela(['Item', 'Receita', 'Período', 'Vencimento'], ['Base', 'Tributo', 'Correção', 'Juros']);
const multas = tabela(['Item', 'Cálculo'], ['Multa']);
const resumo = tabela(['Item'], ['Tributo', 'Correção e juros', 'Multa', 'Total']);
const reducoes = tabela(['Itens', 'Redução']);

const CTN_142 = 'CTN, art. 142';

export const papelDoAuto: TipoDeDocumento<DadosDoProcesso & DadosDoAuto> = {
  ...PAPEL_DE_PROCESSO,
  codigo: 'auto_de_infracao',
  nome: 'Auto de infração',
  campos: {
    ...CAMPOS_DO_PROCESSO,
    contribuinte: { ...CAMPOS_DO_PROCESSO.contribuinte, exigidoPor: CTN_142 },
    numero: { rotulo: 'Número do auto', exemplo: '4/2027' },
    endereco: { rotulo: 'Endereço do autuado', exemplo: 'Rua das Acácias, 120, Centro' },
    lavrado_em: { rotulo: 'Dia e hora da lavratura', exemplo: '02/03/2027 09:15' },
    autuante: { rotulo: 'Quem o lavrou', exemplo: 'Ana Lima, matrícula 1234' },
    relato: { rotulo: 'Relato dos fatos', exemplo: 'Serviços prestados sem nota fiscal.', exigidoPor: CTN_142 },
    infracoes: {
      rotulo: 'Tabela das infrações',
      exemplo: infracoes([['1', 'Deixar de recolher o ISS: Receita omitida', '03/2026', 'Lei 1/2020, art. 90']]),
      exigidoPor: 'CTN, art. 97',
    },
    periodos: {
      rotulo: 'Tabela do tributo, por período',
      exemplo: periodos([['1', 'ISS próprio', '03/2026', '10/04/2026', '20.000,00', '1.000,00', '31,00', '72,00']]),
    },
    multas: { rotulo: 'Tabela do cálculo das multas', exemplo: multas([['1', '50% do tributo.', '500,00']]) },
    resumo: {
      rotulo: 'Tabela dos valores de cada item',
      exemplo: resumo([['1', '1.000,00', '103,00', '500,00', '1.603,00']]),
      exigidoPor: CTN_142,
    },
    total: { rotulo: 'Total exigido', exemplo: 'R$ 1.603,00' },
    avisos: { rotulo: 'Ressalvas sobre os acréscimos', exemplo: 'A correção e os juros foram limitados à taxa SELIC.' },
    reducoes: {
      rotulo: 'Tabela das reduções da multa',
      exemplo: reducoes([['1', 'No prazo de defesa, a multa cai 50% se o item for pago.']]),
    },
    prazo: { rotulo: 'Prazo para pagar ou impugnar', exemplo: '20 dias úteis' },
    portal: { rotulo: 'Endereço do portal', exemplo: 'https://tributos.example/t/cidade' },
  },
  modeloPadrao: `<h1>Auto de infração nº {{ numero }}</h1>
<p>Autuado: <strong>{{ contribuinte }}</strong>{% if cpf_cnpj %}, CPF ou CNPJ {{ cpf_cnpj }}{% endif %}{% if endereco %}<br>{{ endereco }}{% endif %}</p>
<p>Lavrado em {{ lavrado_em }} por {{ autuante }}, no processo nº {{ processo }}.</p>
<h2>Fatos</h2>
<p>{{ relato }}</p>
{{ infracoes }}
{% if periodos %}<h2>Tributo apurado (R$)</h2>
{{ periodos }}{% endif %}
<h2>Multas (R$)</h2>
{{ multas }}
<h2>Valor exigido (R$)</h2>
{{ resumo }}
<p>O total é de <strong>{{ total }}</strong> em {{ data }}.{% if periodos %} A correção e os juros do tributo correm até o pagamento, e a multa deste auto toma o lugar da multa de mora.{% endif %} {{ avisos }}</p>
{% if reducoes %}<h2>Redução da multa</h2>
{{ reducoes }}
<p>A redução vale para o item quitado por inteiro, e já vem na guia ou no acordo. Só se parcela nos termos de um programa do município.</p>{% endif %}
<h2>Intimação</h2>
<p>O autuado fica intimado a pagar ou impugnar em <strong>{{ prazo }}</strong>, contados da ciência. Cada item pode ser pago ou impugnado sem os outros. As guias e a impugnação estão na página do processo, em {{ portal }}, e no atendimento da prefeitura.</p>
<p>A impugnação feita no prazo suspende a cobrança do que contesta. O que não for pago nem impugnado poderá ser inscrito em dívida ativa.</p>`,
};

function ocorrenciaDe({ item: { fatos } }: ItemSimulado): string {
  return distintos([fatos[0], fatos.at(-1)].map((fato) => nomeDoPeriodo(garantido(fato)))).join(' a ');
}

function reducoesDe(itens: readonly ItemSimulado[]): Linhas {
  const emPalavras = ({ multa, item }: ItemSimulado) => {
    const frases = multa > 0n ? descreverReducoes(item.reducoes) : [];
    return frases.length > 0 ? `${frases.join(' ')} Base legal: ${item.reducoes.fundamento}` : '';
  };
  return [...agrupar(itens, emPalavras)].flatMap(([texto, seus]) =>
    texto ? [[seus.map(({ numero }) => numero).join(', '), texto]] : [],
  );
}

/** What the paper says of the items. */
export function dadosDosItens(regras: Regras, itens: readonly ItemSimulado[], prazo: Prazo) {
  const deCada = (linha: (item: ItemSimulado) => string[]) => itens.map((item) => [`${item.numero}`, ...linha(item)]);
  const valoresDe = (alguns: readonly ItemSimulado[]) =>
    (['tributo', 'acrescimos', 'multa', 'total'] as const).map((parte) =>
      formatarDinheiro(somar(alguns, (item): Centavos => item[parte])),
    );
  const apurados = itens.flatMap(({ numero, periodos: seus }) => seus.map((periodo) => ({ numero, ...periodo })));
  return {
    infracoes: infracoes(
      deCada((um) => [`${um.nomeDaInfracao}: ${um.item.descricao}`, ocorrenciaDe(um), um.item.fundamento]),
    ),
    periodos: periodos(
      apurados.map(({ numero, receita, competencia, fatoGerador, vencimento, base, valor, encargos }) => [
        `${numero}`,
        regras.nomeDaReceita(receita),
        formatarData(competencia ?? fatoGerador),
        formatarData(vencimento),
        ...[base, valor, encargos.correcao, encargos.juros].map(formatarDinheiro),
      ]),
    ),
    multas: multas(deCada(({ calculo, multa }) => [calculo.join(' '), formatarDinheiro(multa)])),
    resumo: resumo(
      deCada((item) => valoresDe([item])),
      ['Total', ...valoresDe(itens)],
    ),
    total: formatarReais(somar(itens, ({ total }) => total)),
    avisos: avisosDosEncargos(apurados.map(({ encargos }) => encargos)).join(' '),
    reducoes: reducoes(reducoesDe(itens)),
    prazo: descreverPrazo(prazo),
  };
}
