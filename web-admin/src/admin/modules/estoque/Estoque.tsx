import { NativeSelect } from '@mantine/core';
import { anoDe, deslocarMes, type Mes } from '@core/kernel';
import { Grafico, type Serie } from '@/admin/Grafico';
import { useQuery } from '@/shared/api';
import { money, sumMoney } from '@/shared/format';
import { DataTable, Empty, Figures, Loaded, Section, useParam } from '@/shared/ui';
import { VerComposicaoDoEstoque, VerMesesDoEstoque, type VerMesesDoEstoqueQuery } from './estoque.generated';
import { PaginaDoEstoque, type Apuracao } from './PaginaDoEstoque';

const AJUDA = [
  'O estoque é o que falta pagar dos débitos inscritos, com correção, juros e multa, e sem honorários nem custas. Um débito parcelado conta como parcelado, qualquer que seja a sua fase, e sem os descontos que ainda não ganhou.',
];

type DoMes = NonNullable<VerMesesDoEstoqueQuery['demonstrativoDoEstoque']>['meses'][number];

const SITUACOES: Serie<DoMes>[] = (
  [
    ['amigavel', 'Amigável', 'blue.4'],
    ['parcelado', 'Parcelado', 'green.7'],
    ['protestado', 'Protestado', 'yellow.4'],
    ['judicial', 'Judicial', 'red.8'],
  ] as const
).map(([chave, label, color]) => ({ label, color, stackId: 'estoque', value: ({ situacoes }) => situacoes[chave] }));

const MOVIMENTO: Serie<DoMes>[] = [
  { label: 'Inscrito', color: 'blue.7', stackId: 'entradas', value: ({ inscrito }) => inscrito.total },
  { label: 'Pago', color: 'green.4', stackId: 'baixas', value: ({ pago }) => pago.total },
  { label: 'Cancelado', color: 'gray.7', stackId: 'baixas', value: ({ cancelado }) => cancelado.total },
];

const MES = { label: 'Mês', value: ({ nome }: DoMes) => nome };
const estoqueDe = (mes: DoMes) => sumMoney(SITUACOES.map(({ value }) => value(mes)));

function Agora({ mes }: Apuracao) {
  const atual = useQuery(VerMesesDoEstoque, { de: mes, ate: mes }).data?.demonstrativoDoEstoque?.meses[0];
  if (!atual) return null;
  const partes = SITUACOES.map(({ label, value }) => ({ label, value: money(value(atual)) }));
  return <Figures items={[{ label: 'Estoque', value: money(estoqueDe(atual)) }, ...partes]} />;
}

function PorMes({ mes, primeiroMes }: Apuracao) {
  const [primeiro, ultimo] = [anoDe(primeiroMes as Mes), anoDe(mes as Mes)];
  const anos = Array.from({ length: ultimo - primeiro + 1 }, (_, n) => String(ultimo - n));
  const [ano, setAno] = useParam('ano', '', (dado) => anos.includes(dado));
  const periodo = ano ? { de: `${ano}-01`, ate: `${ano}-12` } : { de: deslocarMes(mes as Mes, -11), ate: mes };
  const escolha = (
    <NativeSelect
      aria-label="Período"
      data={[{ value: '', label: 'Últimos 12 meses' }, ...anos]}
      value={ano}
      onChange={(event) => setAno(event.currentTarget.value)}
    />
  );
  return (
    <Loaded query={useQuery(VerMesesDoEstoque, periodo, { keep: true })}>
      {({ demonstrativoDoEstoque }) => {
        const meses = demonstrativoDoEstoque?.meses ?? [];
        return (
          <>
            <Grafico
              title="O estoque ao fim de cada mês"
              actions={escolha}
              rows={meses}
              eixo={MES}
              series={SITUACOES}
              columns={[{ label: 'Total', kind: 'money', value: estoqueDe }]}
              exportAs="estoque-por-mes"
            />
            <Grafico
              title="Inscrições e baixas"
              rows={meses}
              eixo={MES}
              series={MOVIMENTO}
              exportAs="inscricoes-e-baixas"
            />
          </>
        );
      }}
    </Loaded>
  );
}

const VALOR = [{ label: 'Estoque', color: 'town.7', value: ({ valor }: { valor: string }) => valor }];

function Composicao() {
  return (
    <Loaded query={useQuery(VerComposicaoDoEstoque, {})}>
      {({ posicaoDoEstoque: posicao }) =>
        posicao?.exercicios[0] ? (
          <>
            <Grafico
              title="Por exercício"
              rows={posicao.exercicios}
              eixo={{ label: 'Exercício', value: ({ exercicio }) => String(exercicio) }}
              series={VALOR}
              exportAs="estoque-por-exercicio"
            />
            <Grafico
              title="Por faixa de valor"
              description="Pela soma do que cada devedor tem inscrito."
              rows={posicao.faixas}
              eixo={{ label: 'Faixa', value: ({ nome }) => nome }}
              series={VALOR}
              columns={[{ label: 'Devedores', kind: 'number', value: ({ devedores }) => devedores }]}
              deitado
              exportAs="estoque-por-faixa"
            />
            <Section title="Maiores devedores" description="Cada termo conta para o seu primeiro devedor.">
              <DataTable
                label="Maiores devedores"
                rows={posicao.maioresDevedores}
                empty={null}
                exportAs="maiores-devedores"
                columns={[
                  {
                    label: 'Contribuinte',
                    value: ({ contribuinte }) => contribuinte.nome,
                    link: ({ contribuinte }) => `/contribuintes/${contribuinte.id}`,
                  },
                  { label: 'CPF ou CNPJ', kind: 'cpfCnpj', value: ({ contribuinte }) => contribuinte.cpfCnpj },
                  { label: 'Débitos', kind: 'number', value: ({ debitos }) => debitos },
                  { label: 'Valor', kind: 'money', value: ({ valor }) => valor },
                ]}
              />
            </Section>
          </>
        ) : (
          <Section>
            <Empty title="Nenhum débito inscrito está em aberto" />
          </Section>
        )
      }
    </Loaded>
  );
}

export default function Estoque() {
  return (
    <PaginaDoEstoque title="Estoque da dívida ativa" help={AJUDA}>
      {(apuracao) => (
        <>
          <Agora {...apuracao} />
          <PorMes {...apuracao} />
          <Composicao />
        </>
      )}
    </PaginaDoEstoque>
  );
}
