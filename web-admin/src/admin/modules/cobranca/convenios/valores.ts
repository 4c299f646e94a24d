import type { ConveniosBancariosQuery, SalvarConvenioInput } from './convenios.generated';

export type Convenio = ConveniosBancariosQuery['convenios'][number];
export type Banco = ConveniosBancariosQuery['bancosDeBoleto'][number];

export const MODALIDADES: Record<Convenio['modalidade'], string> = {
  ARRECADACAO: 'Arrecadação',
  BOLETO: 'Boleto registrado',
  DEBITO_AUTOMATICO: 'Débito automático',
  SIMPLES_NACIONAL: 'Simples Nacional',
};

export const emiteGuias = ({ modalidade }: Pick<Convenio, 'modalidade'>): boolean =>
  modalidade === 'ARRECADACAO' || modalidade === 'BOLETO';

const SEM_CONTA = {
  convenio: '',
  agencia: '',
  digitoDaAgencia: '',
  conta: '',
  digitoDaConta: '',
  carteira: '',
  variacao: '',
  transmissao: '',
};

/** Flat, and named as the server names the field that it refuses. */
export function valoresDe(convenio: Convenio | null, todos: readonly Convenio[]) {
  const { boleto } = convenio ?? {};
  const beneficiario = (boleto ?? todos.find((um) => um.boleto && !um.exemplo)?.boleto)?.beneficiario;
  return {
    modalidade: convenio?.modalidade ?? 'ARRECADACAO',
    nome: convenio?.nome ?? '',
    banco: convenio?.banco ?? '',
    numero: convenio?.numero ?? '',
    emissor: convenio?.emissor ?? '',
    chavePix: convenio?.chavePix ?? '',
    emite: convenio?.emite ?? !todos.some((um) => um.emite && !um.exemplo),
    ...(boleto?.conta ?? SEM_CONTA),
    beneficiario: beneficiario?.nome ?? '',
    cnpj: beneficiario?.cnpj ?? '',
    endereco: beneficiario?.endereco ?? '',
    leiaute: boleto?.leiaute ?? 'CNAB240',
    envio: boleto?.envio ?? 'REMESSA',
    diasParaBaixa: String(boleto?.diasParaBaixa ?? 30),
    proximoNossoNumero: convenio?.proximoNossoNumero ?? '1',
  };
}

export type Valores = ReturnType<typeof valoresDe>;

export function entradaDe(valores: Valores, convenio: Convenio | null): SalvarConvenioInput {
  const { modalidade, nome, banco, numero, emissor, emite } = valores;
  if (!emiteGuias(valores)) return { modalidade, nome, banco, numero };
  const comum = { modalidade, nome, banco, emite, chavePix: valores.chavePix.trim() || null };
  if (modalidade === 'ARRECADACAO') return { ...comum, numero, emissor };

  const {
    agencia,
    digitoDaAgencia,
    conta,
    digitoDaConta,
    carteira,
    variacao,
    transmissao,
    cnpj,
    endereco,
    leiaute,
    envio,
    proximoNossoNumero,
  } = valores;
  const boleto = {
    ...{ agencia, digitoDaAgencia, conta, digitoDaConta, carteira, variacao, transmissao, leiaute, envio },
    beneficiario: { nome: valores.beneficiario, cnpj, endereco },
    diasParaBaixa: Number(valores.diasParaBaixa),
    // Boletos may have been issued while the form was open.
    proximoNossoNumero: proximoNossoNumero === convenio?.proximoNossoNumero ? null : proximoNossoNumero,
  };
  return { ...comum, numero: valores.convenio, boleto };
}
