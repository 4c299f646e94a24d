import { CONTAS_DE_EXEMPLO } from '../core/formats/boleto/index.js';
import { aceitarCobrancas, rejeitarCobrancas } from '../core/modules/guias/index.js';

export const BENEFICIARIO = {
  nome: 'Município de Exemplo',
  cnpj: '11222333000181',
  endereco: 'Praça da Matriz, 1, Centro, 68005-000 Exemplo - PA',
};

/** Registers a boleto convênio at that bank, which then issues the town's guias. */
export function convenioDeBoleto(town, banco = '001', { boleto = {}, ...input } = {}) {
  const { banco: _, convenio, ...conta } = CONTAS_DE_EXEMPLO.find((exemplo) => exemplo.banco === banco);
  const dados = { ...conta, beneficiario: BENEFICIARIO, ...boleto };
  return town.mutate(
    'salvarConvenio',
    { modalidade: 'BOLETO', banco, numero: convenio, emite: true, boleto: dados, ...input },
    'convenio { id nome banco numero }',
  );
}

/** A boleto's payer needs a CEP, which the rows of `test/town.ts` lack. */
export async function comEndereco(town, cpfCnpj, cep = '68005000') {
  const { id } = await town.contribuinte(cpfCnpj);
  const endereco = { tipo: 'DOMICILIO', logradouro: 'Rua São João', numero: '10', bairro: 'Centro', cep };
  await town.mutate('alterarContribuinte', { id, enderecos: [{ ...endereco, cidade: 'Santarém', uf: 'PA' }] });
}

/** The bank's answer, with no file or API, to all that await one: it accepts them or, given a reason, refuses. */
export async function responderAosBoletos(town, motivo = undefined) {
  const { boletos } = await town.query('{ boletos(first: 100) { nodes { id estado } } }');
  const respostas = boletos.nodes.filter(({ estado }) => estado === 'PENDENTE').map(({ id }) => ({ id, motivo }));
  await town.act((act) => (motivo ? rejeitarCobrancas : aceitarCobrancas)(act, respostas));
}
