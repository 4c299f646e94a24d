import type { TipoDeDocumento } from '../../modelos/index.js';
import { CAMPOS_DA_ASSINATURA, FECHO, type Assinatura } from '../papeis.js';
import { VER_DIVIDA_ATIVA } from '../permissoes.js';

export type DadosDaAbertura = Assinatura & Record<'livro' | 'ano' | 'natureza', string>;
type DadosDoEncerramento = DadosDaAbertura & Record<'termos' | 'folhas' | 'estornados' | 'valor_total', string>;

const COMUM = { permissao: VER_DIVIDA_ATIVA, assinatura: 'se_houver_certificado', doContribuinte: false } as const;

export const termoDeAbertura: TipoDeDocumento<DadosDaAbertura> = {
  ...COMUM,
  codigo: 'abertura_do_livro',
  nome: 'Termo de abertura do livro da dívida ativa',
  campos: {
    livro: { rotulo: 'Número do livro', exemplo: '3' },
    ano: { rotulo: 'Ano do livro', exemplo: '2027' },
    natureza: { rotulo: 'Natureza', exemplo: 'tributária' },
    ...CAMPOS_DA_ASSINATURA,
  },
  modeloPadrao: `<h1>Termo de abertura do livro nº {{ livro }}</h1>
<p>Este livro, escriturado por meio eletrônico (Lei 6.830/80, art. 2º, § 7º), destina-se à inscrição da dívida ativa {{ natureza }} do Município de {{ municipio }} no ano de {{ ano }}. As suas folhas e os seus termos são numerados em sequência, a partir de 1.</p>
${FECHO}`,
};

export const termoDeEncerramento: TipoDeDocumento<DadosDoEncerramento> = {
  ...COMUM,
  codigo: 'encerramento_do_livro',
  nome: 'Termo de encerramento do livro da dívida ativa',
  campos: {
    ...termoDeAbertura.campos,
    termos: { rotulo: 'Quantidade de termos', exemplo: '1.204' },
    folhas: { rotulo: 'Quantidade de folhas', exemplo: '151' },
    estornados: { rotulo: 'Termos estornados', exemplo: '2' },
    valor_total: { rotulo: 'Valor inscrito, sem os estornos', exemplo: 'R$ 980.412,37' },
  },
  modeloPadrao: `<h1>Termo de encerramento do livro nº {{ livro }}</h1>
<p>Fica encerrado este livro, que serviu à inscrição da dívida ativa {{ natureza }} do Município de {{ municipio }} no ano de {{ ano }}. Nesta data ele contém:</p>
<ul>
<li>Folhas: {{ folhas }}</li>
<li>Termos de inscrição: {{ termos }}</li>
<li>Termos estornados: {{ estornados }}</li>
<li>Valor inscrito, sem os estornos: <strong>{{ valor_total }}</strong></li>
</ul>
${FECHO}`,
};
