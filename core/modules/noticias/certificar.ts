import { encontrado, formatarInstante, garantido, Recusa } from '../../kernel/index.js';
import { publicAddress, type Act } from '../../platform/index.js';
import { emitirDocumentos, type TipoDeDocumento } from '../modelos/index.js';
import { noticiaPorId, PUBLICAR_NOTICIAS, sha256De } from './noticia.js';
import { arquivoPorId } from './pdf.js';

const PROVA = 'A certidão prova o que foi publicado, e quando';
const UM_RESUMO = 'e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855';

export const certidaoDePublicacao: TipoDeDocumento<
  Record<
    'titulo' | 'texto' | 'endereco' | 'publicado_em' | 'retirado_em' | 'sha256' | 'arquivo' | 'sha256_do_arquivo',
    string
  >
> = {
  codigo: 'certidao_de_publicacao',
  nome: 'Certidão de publicação de edital',
  permissao: PUBLICAR_NOTICIAS,
  doContribuinte: false,
  assinatura: 'se_houver_certificado',
  campos: {
    titulo: { rotulo: 'Título do edital', exemplo: 'Edital de lançamento do IPTU de 2027', exigidoPor: PROVA },
    texto: { rotulo: 'Texto do edital', exemplo: 'Ficam notificados os proprietários de imóveis urbanos.' },
    endereco: { rotulo: 'Endereço no portal', exemplo: 'https://tributos.exemplo.gov.br/noticias' },
    publicado_em: { rotulo: 'Quando foi publicado', exemplo: '02/03/2027 09:15', exigidoPor: PROVA },
    retirado_em: { rotulo: 'Quando foi retirado', exemplo: '02/04/2027 14:00', exigidoPor: PROVA },
    sha256: { rotulo: 'SHA-256 do título e do texto', exemplo: UM_RESUMO, exigidoPor: PROVA },
    arquivo: { rotulo: 'Nome do PDF', exemplo: 'relacao.pdf' },
    sha256_do_arquivo: { rotulo: 'SHA-256 do PDF', exemplo: UM_RESUMO },
  },
  modeloPadrao: `<h1>Certidão de publicação de edital</h1>
<p>Certifico que o edital abaixo foi publicado no portal do Município de {{ municipio }} em <strong>{{ publicado_em }}</strong>, no horário local, aberto a qualquer pessoa, e que {% if retirado_em %}foi retirado em <strong>{{ retirado_em }}</strong>{% else %}segue publicado em {{ data }}{% endif %}, sem alteração.</p>
<p>Endereço: {{ endereco }}</p>
<h2>{{ titulo }}</h2>
<blockquote>{{ texto }}</blockquote>
<p>SHA-256 do título e do texto:<br>{{ sha256 }}</p>
{% if arquivo %}<p>Acompanha-o o arquivo {{ arquivo }}, de SHA-256:<br>{{ sha256_do_arquivo }}</p>{% endif %}
<p>Emitida por {{ emitido_por }}.</p>`,
};

/** Says how an edital stands today, withdrawn or not, and gives the documento's id. */
export async function certificarPublicacao(act: Act, { id }: { id: string }): Promise<string> {
  const edital = encontrado((await noticiaPorId(act, [id]))[0], 'o edital', 'id');
  const { especie, titulo, texto, publicadaEm, retiradaEm, arquivoId } = edital;
  if (especie !== 'edital') throw new Recusa('OPERACAO_RECUSADA', 'Uma notícia pode mudar. Só se certifica um edital.');
  if (!publicadaEm || publicadaEm > (retiradaEm ?? act.agora))
    throw new Recusa('OPERACAO_RECUSADA', 'Este edital não chegou a ser publicado.');
  const [arquivo] = arquivoId ? await arquivoPorId(act, [arquivoId]) : [];
  const dados = {
    ...{ titulo, texto, sha256: sha256De(edital), endereco: `${publicAddress(act)}/noticias/${id}` },
    publicado_em: formatarInstante(publicadaEm, act.tenant.fuso),
    retirado_em: retiradaEm ? formatarInstante(retiradaEm, act.tenant.fuso) : '',
    arquivo: arquivo?.nome ?? '',
    sha256_do_arquivo: arquivo?.sha256 ?? '',
  };
  const resumo = [
    { rotulo: 'Publicado em', valor: dados.publicado_em },
    ...(retiradaEm ? [{ rotulo: 'Retirado em', valor: dados.retirado_em }] : []),
  ];
  const novo = {
    assuntoId: id,
    contribuinteId: null,
    titulo: certidaoDePublicacao.nome,
    exemplo: false,
    resumo,
    dados,
  };
  return garantido((await emitirDocumentos(act, certidaoDePublicacao, [novo]))[0]);
}
