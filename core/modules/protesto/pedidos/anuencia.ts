import {
  formatarCpfCnpj,
  formatarData,
  formatarReais,
  garantido,
  ocultarCpf,
  ocultarCpfNoNome,
} from '../../../kernel/index.js';
import type { Act } from '../../../platform/index.js';
import { assinaturaDe, CAMPOS_DA_ASSINATURA, FECHO } from '../../divida-ativa/index.js';
import { emitirDocumentos, tornarSemEfeito, type TipoDeDocumento } from '../../modelos/index.js';
import { regrasDe } from '../../parametros/index.js';
import { nomeDaComarca } from '../cra/comarcas.js';
import { exigirLigacao } from '../cra/ligacao.js';
import { mudarProtestos } from '../mudar-protestos.js';
import { VER_PROTESTOS } from '../permissoes.js';
import type { Protesto } from '../protesto.js';

const LEI = 'Lei 9.492/97, art. 26';

const CAMPOS = {
  credor: { rotulo: 'Nome do credor', exemplo: 'Município de Exemplo' },
  cnpj_do_credor: { rotulo: 'CNPJ do credor', exemplo: '11.222.333/0001-81' },
  devedor: { rotulo: 'Nome do devedor', exemplo: 'Maria da Conceição' },
  cpf_cnpj: { rotulo: 'CPF ou CNPJ do devedor', exemplo: '529.982.247-25' },
  cda: { rotulo: 'Número da CDA', exemplo: '12/2027' },
  valor: { rotulo: 'Valor protestado', exemplo: 'R$ 1.234,56' },
  comarca: { rotulo: 'Comarca', exemplo: 'Exemplo (MG)' },
  cartorio: { rotulo: 'Código do cartório', exemplo: '01' },
  protocolo: { rotulo: 'Protocolo', exemplo: '0000008141' },
  data_do_protesto: { rotulo: 'Data do protesto', exemplo: '10/03/2027' },
  razao: { rotulo: 'Razão da anuência', exemplo: 'a dívida foi quitada' },
  ...CAMPOS_DA_ASSINATURA,
  assinatura: { ...CAMPOS_DA_ASSINATURA.assinatura, exigidoPor: LEI },
  autoridade: { ...CAMPOS_DA_ASSINATURA.autoridade, exigidoPor: LEI },
};

export const cartaDeAnuencia: TipoDeDocumento<Record<keyof typeof CAMPOS, string>> = {
  codigo: 'carta_de_anuencia',
  nome: 'Carta de anuência',
  permissao: VER_PROTESTOS,
  campos: CAMPOS,
  assinatura: 'se_houver_certificado',
  doContribuinte: true,
  modeloPadrao: `<h1>Carta de anuência</h1>
<p>Ao Tabelionato de Protesto da comarca de {{ comarca }}</p>
<p>O credor <strong>{{ credor }}</strong>, CNPJ {{ cnpj_do_credor }}, declara que não se opõe ao cancelamento do protesto abaixo, pois {{ razao }} (Lei 9.492/97, art. 26).</p>
<ul>
<li>Devedor: <strong>{{ devedor }}</strong>, CPF ou CNPJ {{ cpf_cnpj }}</li>
<li>Título: Certidão de Dívida Ativa nº {{ cda }}, apresentada por {{ valor }}</li>
<li>Cartório nº {{ cartorio }}, protocolo {{ protocolo }}</li>
<li>Protesto lavrado em {{ data_do_protesto }}</li>
</ul>
<p>O cancelamento deve ser pedido ao cartório pelo interessado, a quem cabem as custas. Esta carta vale só para este título, e não substitui a certidão de débitos.</p>
${FECHO}`,
};

export type RazaoDaAnuencia = 'quitada' | 'extinta' | 'parcelada' | 'decisao';

const RAZOES = {
  quitada: { por: 'quitacao', texto: 'a dívida foi quitada' },
  extinta: { por: 'quitacao', texto: 'a dívida foi extinta' },
  parcelada: { por: 'parcelamento', texto: 'a dívida foi parcelada' },
  decisao: { por: 'decisao', texto: 'assim decidiu a Fazenda Municipal, sem dar quitação da dívida' },
} as const;

export const motivoDaAnuencia = (razao: RazaoDaAnuencia): string => `Anuência dada, pois ${RAZOES[razao].texto}.`;

/** The letters alone. The caller asks for the authorisations that go to the CRA. */
export async function emitirAnuencias(
  act: Act,
  anuencias: readonly { protesto: Protesto; razao: RazaoDaAnuencia }[],
): Promise<void> {
  if (anuencias.length === 0) return;
  const [credor, regras, assinatura] = [await exigirLigacao(act), await regrasDe(act), await assinaturaDe(act)];
  const cartas = anuencias.map(({ protesto, razao }) => {
    const dados = {
      ...{ credor: credor.nome, cnpj_do_credor: formatarCpfCnpj(credor.cnpj), razao: RAZOES[razao].texto },
      ...{ devedor: protesto.devedor, cpf_cnpj: formatarCpfCnpj(protesto.cpfCnpj) },
      ...{
        cda: protesto.numeroDoTitulo,
        valor: formatarReais(protesto.valor),
        comarca: nomeDaComarca(act, protesto.comarca),
      },
      ...{ cartorio: protesto.cartorio ?? '(não informado)', protocolo: protesto.protocolo ?? '(não informado)' },
      data_do_protesto: formatarData(garantido(protesto.protestadoEm)),
      ...assinatura,
    };
    const resumo = [
      { rotulo: 'Devedor', valor: `${ocultarCpfNoNome(protesto.devedor)}, ${ocultarCpf(protesto.cpfCnpj)}` },
      { rotulo: 'Protocolo', valor: `${dados.protocolo}, na comarca de ${dados.comarca}` },
    ];
    const { id: assuntoId, contribuinteId } = protesto;
    const titulo = `Carta de anuência da CDA nº ${dados.cda}`;
    return { assuntoId, contribuinteId, titulo, dados, resumo, exemplo: regras.temExemploEm(act.hoje) };
  });
  const ids = await emitirDocumentos(act, cartaDeAnuencia, cartas);
  await mudarProtestos(
    act,
    anuencias.map(({ protesto, razao }, indice) => [
      protesto,
      { anuenciaId: garantido(ids[indice]), anuenciaPor: RAZOES[razao].por },
    ]),
  );
}

export async function revogarAnuencias(act: Act, protestos: readonly Protesto[]): Promise<void> {
  if (protestos.length === 0) return;
  await tornarSemEfeito(
    act,
    protestos.map(({ anuenciaId }) => garantido(anuenciaId)),
    'A dívida voltou a ser devida.',
  );
  await mudarProtestos(
    act,
    protestos.map((protesto) => [protesto, { anuenciaId: null, anuenciaPor: null }]),
  );
}
