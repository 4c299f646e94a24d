import { formatarData, idsDe, normalizar } from '../../../kernel/index.js';
import { loadAll, type Tx } from '../../../platform/index.js';
import { bloqueiosPorDebito, emAtraso, impedimento, type Debito } from '../../debitos/index.js';
import { regrasDe } from '../../parametros/index.js';
import { prescricoesDe } from '../../prescricao/index.js';
import { configuracaoDaDivida } from '../configuracao.js';
import { faltasDe, type Obrigado } from '../devedores.js';
import { deCadaCredito, type Defeito, type Verificacao } from './conferir.js';
import type { Credito } from './creditos.js';

const debitosDe = (creditos: readonly Credito[]) =>
  creditos.flatMap(({ abertos }) => abertos.map(({ debito }) => debito));

const deCadaDebito = (
  debitos: readonly Debito[],
  motivoDe: (debito: Debito, indice: number) => string | false | undefined,
): Defeito[] =>
  debitos.flatMap((debito, indice) => {
    const motivo = motivoDe(debito, indice);
    return motivo ? { debitoId: debito.id, motivo } : [];
  });

const doCredito = (motivoDe: (credito: Credito) => string | false): Verificacao => ({
  examinar: (_tx, creditos) => deCadaCredito(creditos, (credito) => [motivoDe(credito)].filter((um) => um !== false)),
});

const prazoVencido: Verificacao = {
  momentos: ['inscricao', 'cda'],
  async examinar(tx, creditos) {
    const regras = await regrasDe(tx);
    return deCadaDebito(
      debitosDe(creditos),
      ({ vencimento }) =>
        !emAtraso(regras, vencimento, tx.hoje) && 'O prazo para pagar ainda não terminou (CTN, art. 201).',
    );
  },
};

const semBloqueio: Verificacao = {
  momentos: ['inscricao', 'cda'],
  async examinar(tx, creditos) {
    const debitos = debitosDe(creditos);
    const bloqueiosDe = await loadAll(tx, bloqueiosPorDebito, idsDe(debitos));
    return deCadaDebito(debitos, ({ id }) => {
      const suspensao = impedimento(bloqueiosDe(id), 'cobranca', tx.hoje);
      const bloqueio = suspensao ?? impedimento(bloqueiosDe(id), 'negociacao', tx.hoje);
      const oQue = suspensao ? 'A exigibilidade está suspensa (CTN, art. 151)' : 'O débito está bloqueado';
      return bloqueio && `${oQue}${bloqueio.processo ? `: ${bloqueio.processo}` : ''}.`;
    });
  },
};

const naoPrescrito: Verificacao = {
  async examinar(tx, creditos) {
    const debitos = debitosDe(creditos);
    const prazos = await prescricoesDe(tx, debitos);
    return deCadaDebito(debitos, (_debito, indice) => {
      const { prescrito, ultimoDia } = prazos[indice] ?? {};
      return prescrito && `O débito prescreveu${ultimoDia ? ` em ${formatarData(ultimoDia)}` : ''}.`;
    });
  },
};

const devedoresIdentificados: Verificacao = {
  examinar: (_tx, creditos) =>
    deCadaCredito(creditos, ({ obrigados }) =>
      obrigados.length > 0 ? obrigados.flatMap(faltasDe) : ['Não se sabe quem é o devedor.'],
    ),
};

/** A CNPJ's first eight characters name the legal person, whatever the establishment. */
const raizDe = (cnpj: string) => (cnpj.length === 14 ? cnpj.slice(0, 8) : undefined);

async function ehOProprioMunicipio(tx: Tx): Promise<(obrigado: Obrigado) => boolean> {
  const raizes = (await configuracaoDaDivida.read(tx)).cnpjsDoMunicipio.map(raizDe);
  const cidade = normalizar(tx.tenant.nome);
  const nomes = ['Município de', 'Prefeitura de', 'Prefeitura Municipal de'].map((um) => `${normalizar(um)} ${cidade}`);
  return ({ nome, cpfCnpj }) => raizes.includes(raizDe(cpfCnpj ?? '')) || nomes.includes(normalizar(nome));
}

const deTerceiros: Verificacao = {
  async examinar(tx, creditos) {
    const ehOMunicipio = await ehOProprioMunicipio(tx);
    return deCadaCredito(creditos, ({ obrigados }) =>
      obrigados.some(ehOMunicipio) ? ['O débito está em nome do próprio município.'] : [],
    );
  },
};

export const VERIFICACOES: readonly Verificacao[] = [
  prazoVencido,
  semBloqueio,
  naoPrescrito,
  devedoresIdentificados,
  deTerceiros,
  doCredito(({ regra }) => !regra.inscrever && 'O tributo está configurado para não ser inscrito.'),
  doCredito(({ regra, processo }) => regra.exigeProcesso && !processo && 'Falta o número do processo administrativo.'),
  doCredito(({ fundamento }) => !fundamento && 'Falta o fundamento legal do crédito.'),
  // STJ, Súmula 436: what the taxpayer declared needs no notice.
  doCredito(({ notificado, origem }) => !notificado && !origem.declarada && 'Não consta a notificação do lançamento.'),
];
