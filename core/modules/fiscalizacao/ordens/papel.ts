import { formatarData, garantido } from '../../../kernel/index.js';
import type { Act } from '../../../platform/index.js';
import { empresaPorId } from '../../empresas/index.js';
import type { Tabela, TipoDeDocumento } from '../../modelos/index.js';
import { CAMPOS_DO_PROCESSO, emitirTermo, PAPEL_DE_PROCESSO, type DadosDoProcesso } from '../../processos/index.js';
import { tipoDeFiscalizacaoPorId } from '../tipos/tipo-de-fiscalizacao.entity.js';
import { descreverTributos } from '../tributos.js';
import { nomearAuditores } from './auditores.js';
import { alterarOrdem, numeroDaOrdem, periodoDa, type Fiscalizacao } from './ordem.js';

type DaOrdem = Record<'ordem' | 'tipo_da_fiscalizacao' | 'inscricao' | 'tributos' | 'periodo' | 'auditores', string>;

export type PapelDaFiscalizacao<Dados extends Record<string, string | Tabela>> = TipoDeDocumento<
  DadosDoProcesso & DaOrdem & Dados
>;

/** The fields that every paper of an audit has. */
export const CAMPOS_DA_ORDEM: TipoDeDocumento<DadosDoProcesso & DaOrdem>['campos'] = {
  ...CAMPOS_DO_PROCESSO,
  ordem: { rotulo: 'Número da ordem de serviço', exemplo: '12/2027' },
  tipo_da_fiscalizacao: { rotulo: 'Tipo da fiscalização', exemplo: 'Auditoria fiscal' },
  inscricao: { rotulo: 'Inscrição municipal', exemplo: '10234' },
  tributos: { rotulo: 'Tributos fiscalizados', exemplo: 'ISS, ISS retido' },
  periodo: { rotulo: 'Período fiscalizado', exemplo: '01/2025 a 12/2026' },
  auditores: { rotulo: 'Auditores, a começar pelo responsável', exemplo: 'Ana Lima, matrícula 4471' },
};

export const IDENTIFICACAO = `<p>Contribuinte: <strong>{{ contribuinte }}</strong>{% if cpf_cnpj %}, CPF ou CNPJ {{ cpf_cnpj }}{% endif %}{% if inscricao %}, inscrição municipal {{ inscricao }}{% endif %}</p>
<p>Ordem de serviço nº {{ ordem }}, processo nº {{ processo }}</p>
<p>Tributos: {{ tributos }}. Período: {{ periodo }}.</p>`;

export const AUDITORES = '<p>Auditores: {{ auditores }}</p>';

export async function emitirPapel<Dados extends Record<string, string | Tabela>>(
  act: Act,
  { ordem, processo }: Fiscalizacao,
  papel: PapelDaFiscalizacao<Dados>,
  dados: NoInfer<Dados>,
  titulo = `${papel.nome} (OS ${numeroDaOrdem(ordem)})`,
) {
  const [empresa] = ordem.empresaId ? await empresaPorId(act, [ordem.empresaId]) : [];
  const daOrdem: DaOrdem = {
    ordem: numeroDaOrdem(ordem),
    tipo_da_fiscalizacao: garantido((await tipoDeFiscalizacaoPorId(act, [ordem.tipoId]))[0]).nome,
    inscricao: empresa?.inscricao ?? '',
    tributos: (await descreverTributos(act, ordem.tributos)).map(({ nome }) => nome).join(', '),
    periodo: periodoDa(ordem),
    auditores: await nomearAuditores(act, [garantido(processo.responsavelId), ...processo.equipe]),
  };
  return emitirTermo<DaOrdem & Dados>(act, processo, papel, { ...daOrdem, ...dados }, { titulo });
}

export const papelDaOrdem: PapelDaFiscalizacao<Record<'prazo_final' | 'alteracao', string>> = {
  ...PAPEL_DE_PROCESSO,
  codigo: 'ordem_de_servico',
  nome: 'Ordem de serviço',
  campos: {
    ...CAMPOS_DA_ORDEM,
    prazo_final: { rotulo: 'Último dia para concluir', exemplo: '31/05/2027' },
    alteracao: { rotulo: 'O que mudou, se foi emitida de novo', exemplo: 'Prazo prorrogado até 31/05/2027' },
  },
  modeloPadrao: `<h1>Ordem de serviço nº {{ ordem }}</h1>
<p>Em {{ data }}, {{ emitido_por }} designa os auditores abaixo para realizar <strong>{{ tipo_da_fiscalizacao }}</strong>, a concluir até {{ prazo_final }}.</p>
${IDENTIFICACAO}
${AUDITORES}
{% if alteracao %}<p>Esta via substitui a anterior. {{ alteracao }}.</p>{% endif %}`,
};

/** Each change of auditors or deadline issues it again. */
export async function emitirOrdem(act: Act, fiscalizacao: Fiscalizacao, alteracao = '') {
  const { ordem, processo } = fiscalizacao;
  const dados = { prazo_final: formatarData(garantido(processo.prazoFinal)), alteracao };
  const papel = await emitirPapel(
    act,
    fiscalizacao,
    papelDaOrdem,
    dados,
    `Ordem de serviço nº ${numeroDaOrdem(ordem)}`,
  );
  await alterarOrdem(act, ordem, { documentoId: papel.documentoId });
  return papel;
}
