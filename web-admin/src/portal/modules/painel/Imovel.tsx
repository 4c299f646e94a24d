import { Group, NativeSelect } from '@mantine/core';
import { IconCalculator } from '@tabler/icons-react';
import { useParams } from 'react-router';
import { AbrirPdf } from '@/shared/AbrirPdf';
import { useQuery } from '@/shared/api';
import { cep, cpfCnpj, date, money, number } from '@/shared/format';
import { Memoria } from '@/shared/Memoria';
import { Empty, Facts, Loaded, Section, useParam } from '@/shared/ui';
import { CalculosDoImovel, FichaDoCliente, type FichaDoClienteQuery } from './cliente.generated';
import { PaginaDoCliente, type Cliente } from './PaginaDoCliente';

const PALAVRAS = {
  RESIDENCIAL: 'Residencial',
  NAO_RESIDENCIAL: 'Não residencial',
  SIMPLES: 'Simples',
  MEDIO: 'Médio',
  SUPERIOR: 'Superior',
  BOM: 'Boa',
  REGULAR: 'Regular',
  RUIM: 'Ruim',
  MEIO: 'Meio de quadra',
  ESQUINA: 'Esquina',
  ENCRAVADO: 'Encravado',
};

const FORMATOS: Partial<Record<string, (valor: string) => string>> = {
  decimal: number,
  data: date,
  booleano: (valor) => (valor === 'true' ? 'Sim' : 'Não'),
  opcao: (valor) => valor.replaceAll('_', ' '),
  cpfCnpj,
  cep,
};

function fatosDe(imovel: NonNullable<FichaDoClienteQuery['imovel']>, extras: FichaDoClienteQuery['camposDoImovel']) {
  const { uso, padrao, conservacao, areaConstruida, fracaoIdeal } = imovel;
  return [
    { label: 'Inscrição', value: imovel.inscricao },
    { label: 'CEP', value: imovel.cep && cep(imovel.cep) },
    { label: 'Zona fiscal', value: imovel.zona },
    { label: 'Posição do lote', value: PALAVRAS[imovel.situacao] },
    { label: 'Área do terreno', value: `${number(imovel.areaTerreno)} m²` },
    { label: 'Fração ideal', value: fracaoIdeal !== '1' && number(fracaoIdeal) },
    { label: 'Área construída', value: areaConstruida === '0' ? 'Terreno vago' : `${number(areaConstruida)} m²` },
    { label: 'Ano da construção', value: imovel.anoConstrucao },
    { label: 'Uso', value: uso && PALAVRAS[uso] },
    { label: 'Padrão', value: padrao && PALAVRAS[padrao] },
    { label: 'Conservação', value: conservacao && PALAVRAS[conservacao] },
    { label: 'Cadastro', value: !imovel.ativo && 'Inativo' },
    ...extras.map(({ nome, rotulo, tipo }) => {
      const valor = imovel.campos.find((campo) => campo.nome === nome)?.valor;
      return { label: rotulo, value: valor && (FORMATOS[tipo]?.(valor) ?? valor) };
    }),
  ];
}

function Calculo({ id }: { id: string }) {
  const [escolhido, escolher] = useParam('calculo', '');
  return (
    <Section title="Como o imposto foi calculado">
      <Loaded query={useQuery(CalculosDoImovel, { id })}>
        {({ imovel }) => {
          const todos = imovel?.lancamentos.nodes ?? [];
          const atual = todos.find((um) => um.id === escolhido) ?? todos[0];
          if (!atual) return <Empty icon={IconCalculator} title="Ainda não há imposto lançado neste nome" />;
          return (
            <>
              <Group align="flex-end" gap="xs">
                <NativeSelect
                  label="Ano"
                  value={atual.id}
                  data={todos.map((um) => ({
                    value: um.id,
                    label: `${um.descricao}: ${money(um.total)}`,
                  }))}
                  onChange={({ currentTarget }) => escolher(currentTarget.value)}
                />
                {atual.carne && (
                  <AbrirPdf href={atual.carne.pdf}>
                    Abrir o carnê
                  </AbrirPdf>
                )}
              </Group>
              <Memoria memoria={atual.memoria} explicacao={atual.explicacao} />
            </>
          );
        }}
      </Loaded>
    </Section>
  );
}

function Ficha({ pode }: Cliente) {
  const { imovelId: id = '' } = useParams();
  return (
    <Loaded query={useQuery(FichaDoCliente, { id })}>
      {({ imovel, camposDoImovel }) =>
        imovel ? (
          <>
            <Section title={imovel.endereco}>
              <Facts items={fatosDe(imovel, camposDoImovel)} />
            </Section>
            {pode('debitos') && <Calculo id={id} />}
          </>
        ) : (
          <Section>
            <Empty title="Este imóvel não está neste nome" />
          </Section>
        )
      }
    </Loaded>
  );
}

export default function Imovel() {
  return (
    <PaginaDoCliente
      title="Ficha do imóvel"
      poder="cadastro"
      acima={{ secao: 'imoveis', label: 'Imóveis' }}
      help="O IPTU é calculado com estes dados. Se algum estiver errado, peça a revisão na prefeitura, levando um documento que mostre o certo."
    >
      {(cliente) => <Ficha {...cliente} />}
    </PaginaDoCliente>
  );
}
