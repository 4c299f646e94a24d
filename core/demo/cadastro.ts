import { escreverCsv } from '../formats/planilha/index.js';
import { garantido } from '../kernel/index.js';
import { Sorteio } from './sorteio.js';

const lista = (texto: string) => texto.split(', ');

const NOMES = lista(
  'Maria, José, Ana, João, Francisca, Antônio, Conceição, Raimundo, Luíza, Sebastião, Adriana, Carlos, Márcia, Paulo, ' +
    'Juliana, Luís, Fernanda, Rafael, Patrícia, André, Débora, Vinícius, Letícia, Fábio, Célia, Otávio',
);
const SOBRENOMES = lista(
  'Silva, Santos, Oliveira, Souza, Pereira, Araújo, Gonçalves, Ribeiro, Almeida, Carvalho, Magalhães, Nascimento, ' +
    'Lima, Guimarães, Barbosa, Rocha, Assunção, Moraes, Teixeira, Brandão, Pinheiro, Castro',
);
const RAMOS = lista('Comércio de Alimentos, Materiais de Construção, Empreendimentos, Autopeças, Confecções');
/** Well formed, and of no place. */
export const CEP_DE_EXEMPLO = '99999999';
export const RUAS = lista(
  'Rua das Acácias, Avenida Tiradentes, Rua Sete de Setembro, Travessa São José, Rua dos Ipês, Avenida Brasil, ' +
    'Rua da Estação, Rua Santa Luzia, Alameda das Palmeiras, Rua do Comércio, Rua Padre Anchieta, Estrada do Açude',
);
const BAIRROS = [
  { nome: 'Centro', zona: '1' },
  { nome: 'Jardim América', zona: '1' },
  { nome: 'São Cristóvão', zona: '2' },
  { nome: 'Aparecida', zona: '2' },
  { nome: 'Boa Vista', zona: '2' },
  { nome: 'Nova Esperança', zona: '3' },
  { nome: 'Vila Operária', zona: '3' },
];

const COLUNAS = lista(
  'inscricao, cpf_cnpj, proprietario, logradouro, numero, bairro, zona, area_terreno, area_construida, ano_construcao, ' +
    'uso, padrao, conservacao, situacao',
);

const digitos = (numero: number, tamanho: number) => String(numero).padStart(tamanho, '0');

/** Adds the two check digits, whose weights rise from 2 and, in a CNPJ, start again after 9. */
function comVerificadores(base: string, maiorPeso: number): string {
  const comUm = (texto: string) => {
    const soma = Array.from(texto, Number).reduceRight(
      (total, digito, i) => total + digito * (2 + ((texto.length - 1 - i) % (maiorPeso - 1))),
      0,
    );
    return texto + String(((soma * 10) % 11) % 10);
  };
  return comUm(comUm(base));
}

export const cpfInventado = (numero: number): string => comVerificadores(digitos(numero, 9), 11);
export const cnpjInventado = (raiz: number): string => comVerificadores(`${digitos(raiz, 8)}0001`, 9);

function dono(numero: number): [documento: string, nome: string] {
  const sorteio = new Sorteio(`dono ${numero}`);
  const [materno, paterno] = [sorteio.um(SOBRENOMES), sorteio.um(SOBRENOMES)];
  const familia = `${materno} ${materno === paterno ? 'Fonseca' : paterno}`;
  if (sorteio.chance(8)) return [cnpjInventado(90_000_000 + numero), `${familia} ${sorteio.um(RAMOS)} Ltda`];
  return [cpfInventado(900_000_000 + numero), `${sorteio.um(NOMES)} ${familia}`];
}

/** The inscrição of the roll's nth property, from 0. */
function inscricaoDe(posicao: number): string {
  const [setor, lote] = [posicao % BAIRROS.length, Math.floor(posicao / BAIRROS.length)];
  return `${digitos(setor + 1, 2)}.${digitos(1 + Math.floor(lote / 20), 3)}.${digitos(1 + (lote % 20), 4)}`;
}

function edificacao(sorteio: Sorteio, zona: string, terreno: number): string[] {
  if (sorteio.chance(14)) return ['0', '', '', '', ''];
  return [
    `${sorteio.entre(24, Math.min(Math.floor(terreno * 0.6), 320))},${sorteio.entre(10, 99)}`,
    String(sorteio.entre(1965, 2019)),
    sorteio.chance(zona === '1' ? 30 : 8) ? 'nao_residencial' : 'residencial',
    sorteio.pesado(zona === '3' ? { simples: 8, medio: 2, superior: 0 } : { simples: 3, medio: 5, superior: 2 }),
    sorteio.pesado({ bom: 6, regular: 3, ruim: 1 }),
  ];
}

function* linhas(semente: string, quantidade: number): Generator<string[]> {
  const sorteio = new Sorteio(semente);
  const primeiroDono = sorteio.entre(0, 5_000_000);
  for (let posicao = 0; posicao < quantidade; posicao++) {
    const { nome: bairro, zona } = garantido(BAIRROS[posicao % BAIRROS.length]);
    // Some people own several properties, and of a few the town knows no owner.
    const quem = primeiroDono + (sorteio.chance(18) ? sorteio.entre(0, posicao) : posicao);
    const terreno = sorteio.chance(4) ? sorteio.entre(1000, 3000) : sorteio.entre(zona === '3' ? 70 : 125, 480);
    yield [
      inscricaoDe(posicao),
      ...(posicao % 40 === 39 ? ['', ''] : dono(quem)),
      ...[sorteio.um(RUAS), String(sorteio.entre(1, 1900)), bairro, zona, String(terreno)],
      ...edificacao(sorteio, zona, terreno),
      sorteio.pesado({ meio: 16, esquina: 3, encravado: 1 }),
    ];
  }
}

/** An invented roll, as the CSV that a town would import. */
export const cadastroDeExemplo = (semente: string, quantidade: number): AsyncIterable<string> =>
  escreverCsv(COLUNAS, linhas(semente, quantidade));
