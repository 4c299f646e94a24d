import { isDeepStrictEqual } from 'node:util';
import { BANCOS_DE_BOLETO, maiorSequencial, type ContaDeCobranca } from '../../formats/boleto/index.js';
import { lerChavePix } from '../../formats/pix/index.js';
import { entradaInvalida, garantido, lerTextoOpcional, Recusa } from '../../kernel/index.js';
import { sql, takeTurn, type Act } from '../../platform/index.js';
import { Convenio, numeroDoConvenio, podeEmitir } from './convenio.js';
import { lerConta, lerDadosDoBoleto, type DadosDoBoletoInput } from './dados-do-boleto.js';

export interface DadosDoConvenio {
  modalidade?: Convenio['modalidade'] | null;
  nome?: string | null;
  banco: string;
  numero?: string | null;
  emissor?: string | null;
  chavePix?: string | null;
  boleto?: DadosDoBoletoInput | null;
  emite?: boolean | null;
  exemplo?: boolean;
}

/** Its Pix key is in a domain that is reserved for examples, so nobody can register it and be paid by mistake. */
export const CONVENIO_DE_EXEMPLO = {
  banco: '001',
  numero: '123456',
  emissor: '0000',
  chavePix: 'tributos@prefeitura.example',
  exemplo: true,
} satisfies DadosDoConvenio;

const SERVICOS: Record<Convenio['modalidade'], string> = {
  arrecadacao: 'Arrecadação',
  boleto: 'Boletos',
  debito_automatico: 'Débito automático',
  simples_nacional: 'Simples Nacional',
};

export const nomeDoBanco = (banco: string): string =>
  BANCOS_DE_BOLETO.find(({ codigo }) => codigo === banco)?.nome ?? `banco ${banco}`;

const nomePadrao = (modalidade: Convenio['modalidade'], banco: string): string =>
  `${SERVICOS[modalidade]} – ${nomeDoBanco(banco)}`;

function conferir(campo: string, digitado: string | null | undefined, forma: RegExp, esperado: string): string {
  const texto = digitado?.trim() ?? '';
  if (forma.test(texto)) return texto;
  throw entradaInvalida(campo, texto ? `"${texto}" não serve. Use ${esperado}.` : `Informe ${esperado}.`);
}

function recusarOQueNaoCabe(modalidade: Convenio['modalidade'], dados: DadosDoConvenio): void {
  if (dados.emissor && modalidade !== 'arrecadacao')
    throw entradaInvalida('emissor', 'Só um convênio de arrecadação tem código na FEBRABAN.');
  if (dados.boleto && modalidade !== 'boleto')
    throw entradaInvalida('boleto', 'Só um convênio de boleto tem conta de cobrança.');
  if (podeEmitir(modalidade)) return;
  if (dados.chavePix) throw entradaInvalida('chavePix', 'Só os convênios que emitem guias têm chave Pix.');
  if (dados.emite) throw entradaInvalida('emite', 'Só os convênios de arrecadação e de boleto emitem guias.');
}

async function proximoNossoNumero(
  act: Act,
  conta: ContaDeCobranca,
  digitado?: string | null,
  atual?: Convenio,
): Promise<bigint> {
  const vigente = atual?.proximoNossoNumero ?? 1n;
  if (!digitado) return vigente;
  const [texto, maior] = [digitado.replace(/[\s.]/g, ''), maiorSequencial(conta)];
  const pedido = /^\d+$/.test(texto) ? BigInt(texto) : 0n;
  if (pedido < 1n || pedido > maior)
    throw entradaInvalida('proximoNossoNumero', `Use só o sequencial, sem prefixo nem dígito: de 1 a ${maior}.`);
  if (atual && pedido < vigente && (await act.first(sql`select from cobranca where convenio_id = ${atual.id} limit 1`)))
    throw entradaInvalida('proximoNossoNumero', `Um nosso número nunca se repete. Use ${vigente} ou mais.`);
  return pedido;
}

async function doBoleto(act: Act, conta: ContaDeCobranca, dados: DadosDoBoletoInput, atual?: Convenio) {
  if (atual && !isDeepStrictEqual(conta, atual.boleto?.conta)) {
    const abertos = await act.count(
      sql`cobranca where convenio_id = ${atual.id} and tipo = 'boleto' and (estado in ('pendente', 'ativa') or instrucao is not null)`,
    );
    if (abertos > 0) {
      const saida = 'Espere a resposta do banco e a baixa deles, ou cadastre outro convênio.';
      throw new Recusa(
        'OPERACAO_RECUSADA',
        `A conta não muda enquanto há boletos dela em aberto (${abertos}). ${saida}`,
      );
    }
  }
  return {
    boleto: lerDadosDoBoleto(conta, dados, atual?.boleto),
    proximoNossoNumero: await proximoNossoNumero(act, conta, dados.proximoNossoNumero, atual),
  };
}

/** Registers a convênio, or changes the one with that modalidade, bank and number. Guias already issued stay as they are. */
export async function salvarConvenio(act: Act, dados: DadosDoConvenio): Promise<Convenio> {
  const modalidade = dados.modalidade ?? 'arrecadacao';
  recusarOQueNaoCabe(modalidade, dados);
  const banco = conferir('banco', dados.banco, /^\d{3}$/, 'os três dígitos do banco, como 001');
  const conta = modalidade === 'boleto' ? lerConta(banco, dados.numero ?? '', dados.boleto) : null;
  const digitado = conta ? conta.convenio || conta.agencia + conta.conta : (dados.numero ?? '');
  const numero = conferir('numero', numeroDoConvenio(digitado), /^[ -~]{1,20}$/, 'o convênio como vem no retorno');
  const emissor =
    modalidade === 'arrecadacao'
      ? conferir('emissor', dados.emissor, /^\d{4}$/, 'os quatro dígitos do código FEBRABAN do município')
      : null;

  await takeTurn(act, 'convenios');
  // Holds off whoever is taking a nosso número.
  await act.query(
    sql`select from convenio where modalidade = 'boleto' and banco = ${banco} and numero = ${numero} for no key update`,
  );
  const todos = await act.em.findAll(Convenio, { refresh: true });
  const atual = todos.find((um) => um.modalidade === modalidade && um.banco === banco && um.numero === numero);
  const emissorAtual = todos.find((convenio) => convenio.emite);
  const emite =
    dados.emite ??
    (podeEmitir(modalidade) &&
      (atual?.emite === true || !emissorAtual || (emissorAtual.exemplo && !atual && !dados.exemplo)));
  if (emite && emissorAtual && emissorAtual !== atual) {
    emissorAtual.emite = false;
    await act.flush();
  }
  const chavePix =
    dados.chavePix === undefined ? (atual?.chavePix ?? null) : dados.chavePix && lerChavePix(dados.chavePix);
  const novos = {
    nome: lerTextoOpcional('nome', dados.nome, 60) ?? atual?.nome ?? nomePadrao(modalidade, banco),
    ...{ modalidade, banco, numero, emissor, emite },
    chavePix: chavePix || null,
    // No bank takes the example's emissor, whatever else is changed.
    exemplo: dados.exemplo ?? (atual?.exemplo === true && atual.emissor === emissor),
    ...(conta
      ? await doBoleto(act, conta, garantido(dados.boleto), atual)
      : { boleto: null, proximoNossoNumero: null }),
  };
  return atual ? Object.assign(atual, novos) : act.em.create(Convenio, novos);
}
