import { garantido } from '../../kernel/index.js';
import type { DpsInformada, Parte } from '../../legislacao/index.js';
import type { Tx } from '../../platform/index.js';
import { cnpjInventado, cpfInventado } from '../cadastro.js';
import { CIDADAOS } from '../contas.js';
import { Sorteio } from '../sorteio.js';
import { empresaDe } from './agir.js';
import { enderecoDe } from './cadastro.js';
import { ARQUITETA, HOSPITAL, type Cliente, type Prestador, type ServicoHabitual } from './elenco.js';

const MORADORES = ['Lúcia Amaral Reis', 'Davi Monteiro Sales', 'Irene Bastos Cunha', 'Mauro Tavares Leite'];
const MERCADO = 'Supermercado Bom Cesto Ltda';

export const moradorDe = (posicao: number) => ({
  cpfCnpj: cpfInventado(800_000_100 + posicao),
  nome: garantido(MORADORES[posicao]),
});

async function tomadorDe(tx: Tx, cliente: Cliente, sorteio: Sorteio): Promise<Parte> {
  switch (cliente) {
    case 'morador':
      return moradorDe(MORADORES.indexOf(sorteio.um(MORADORES)));
    case 'mercado':
      return { cpfCnpj: cnpjInventado(80_000_100), nome: MERCADO, endereco: enderecoDe(MERCADO, tx.tenant.codigoIbge) };
    case 'estrangeiro': {
      const lugar = { pais: 'PT', cidadeNoExterior: 'Porto', regiaoNoExterior: 'Porto', cep: '0000-000' };
      const endereco = { ...lugar, logradouro: 'Rua de Exemplo', numero: '1', bairro: 'Baixa' };
      return { nif: '000000000', nome: 'Armazéns de Exemplo, Lda.', endereco };
    }
    case 'hospital': {
      const { cpfCnpj, nome, endereco } = await empresaDe(tx, HOSPITAL);
      return { cpfCnpj, nome, endereco };
    }
    case 'cidada': {
      const { cpfCnpj } = await empresaDe(tx, ARQUITETA);
      // Only to the demo's outbox: a real mail server must not send what is invented.
      return { cpfCnpj, nome: ARQUITETA.nome, email: tx.app.settings.smtp ? null : CIDADAOS.cidadao.email };
    }
  }
}

/** What a provider declares today of one of its services, by default the first. */
export async function dpsDe(
  tx: Tx,
  quem: Prestador,
  { para, reais, ...dados }: ServicoHabitual = garantido(quem.servicos[0]),
): Promise<DpsInformada> {
  const sorteio = new Sorteio(`${tx.tenant.slug} ${quem.inscricao} ${para} ${tx.hoje}`);
  const valorServicos = BigInt(Math.round((reais * sorteio.entre(80, 120)) / 100)) * 100n;
  const lugar = para === 'estrangeiro' ? { paisDaPrestacao: 'PT' } : { municipioDaPrestacao: tx.tenant.codigoIbge };
  return { item: quem.item, valorServicos, tomador: await tomadorDe(tx, para, sorteio), ...lugar, ...dados };
}
