import { Alert, Button, Fieldset, Group, SimpleGrid, Stack, Text, TextInput } from '@mantine/core';
import { useForm, type UseFormReturnType } from '@mantine/form';
import { useMutation } from '@/shared/api';
import { count, money, number } from '@/shared/format';
import { ItemDeServicoInput } from '@/shared/iss';
import { AddButton, DateInput, DecimalInput, Dialog, Form, MoneyInput, MonthInput } from '@/shared/ui';
import { nomeDoMes, origemDa, type Linha, type MesApurado } from './meses';
import { SalvarPlanilha } from './planilha.generated';

const valoresDa = (linha: Partial<Linha> = {}) => ({
  id: linha.id,
  atividade: linha.atividade ?? '',
  descricao: linha.descricao ?? '',
  base: linha.base ?? '',
  aliquota: linha.aliquota ?? '',
  principal: linha.devido ?? '',
  pagoPorFora: linha.pagoPorFora === '0.00' ? '' : (linha.pagoPorFora ?? ''),
  vencimento: linha.vencimento ?? '',
});

/** A month that is yet to be examined starts as its books have it. */
function valoresDo(mes?: MesApurado) {
  const dosLivros = (mes?.livros ?? []).flatMap(({ atividade, base, aliquota }) =>
    aliquota ? { atividade, base, aliquota } : [],
  );
  const linhas = mes?.linhas.length ? mes.linhas.filter(({ autuado }) => !autuado) : dosLivros;
  return { competencia: mes?.competencia ?? '', linhas: linhas.length > 0 ? linhas.map(valoresDa) : [valoresDa()] };
}

type Valores = ReturnType<typeof valoresDo>;

function CamposDaLinha(props: {
  form: UseFormReturnType<Valores>;
  indice: number;
  dosLivros: boolean;
  comVencimento: boolean;
}) {
  const { form, indice, dosLivros, comVencimento } = props;
  const campo = (nome: keyof Valores['linhas'][number]) => form.getInputProps(`linhas.${indice}.${nome}`);
  return (
    <Fieldset legend={`Linha ${indice + 1}`} p="sm" miw={0}>
      <SimpleGrid cols={{ base: 1, xs: 3 }} spacing="xs">
        {dosLivros ? (
          <>
            <MoneyInput
              label="Base de cálculo"
              required
              data-autofocus={indice === 0 || undefined}
              {...campo('base')}
            />
            <DecimalInput label="Alíquota" places={4} suffix="%" required {...campo('aliquota')} />
            <ItemDeServicoInput label="Atividade" {...campo('atividade')} />
          </>
        ) : (
          <MoneyInput label="Principal não lançado" required {...campo('principal')} />
        )}
        {comVencimento && <DateInput label="Vencimento" required {...campo('vencimento')} />}
        <TextInput label="Origem" placeholder="Extratos, contrato…" maxLength={150} {...campo('descricao')} />
        <MoneyInput
          label="Pago fora do Erário"
          placeholder={dosLivros ? 'Só o que não tem nota' : undefined}
          {...campo('pagoPorFora')}
        />
        <Group justify="end" align="end">
          <Button variant="subtle" color="red" size="xs" onClick={() => form.removeListItem('linhas', indice)}>
            Tirar a linha {indice + 1}
          </Button>
        </Group>
      </SimpleGrid>
    </Fieldset>
  );
}

function JaSabido({ mes, linhas }: { mes: MesApurado; linhas: readonly Linha[] }) {
  return (
    <Stack gap={4} fz="sm">
      {mes.tributo.dosLivros && mes.livros.length === 0 && <div>Os livros não têm nenhuma nota neste mês.</div>}
      {mes.livros.map(({ atividade, notas, valor, base, iss }) => (
        <div key={atividade}>
          {atividade
            ? `Nos livros, ${atividade}: ${count(notas, 'nota', 'notas')}, de ${money(valor)}`
            : 'Por estimativa'}
          , com base de {money(base)} e ISS de {money(iss)}.
        </div>
      ))}
      {linhas.map((linha) => (
        <div key={linha.id}>
          Apurado {origemDa(linha)}: {linha.base && `${number(linha.aliquota ?? 0)}% de ${money(linha.base)}, `}
          {money(linha.devido)}.{' '}
          {linha.autuado && `Um auto exige ${money(linha.autuado)} desta linha, que não muda mais.`}
        </div>
      ))}
      {mes.declaradoAposOInicio !== '0.00' && (
        <Alert color="yellow" role="note" p="xs">
          {money(mes.declaradoAposOInicio)} foram declarados depois do início da fiscalização. Já são devidos, mas não
          houve denúncia espontânea.
        </Alert>
      )}
      {mes.exonerado !== '0.00' && (
        <Alert color="yellow" role="note" p="xs">
          Uma decisão definitiva tirou {money(mes.exonerado)} dos autos deste mês. O que ela julgou indevido não se
          exige de novo.
        </Alert>
      )}
      {mes.regimeEspecial && (
        <Alert color="yellow" role="note" p="xs">
          Pelo regime deste mês, a empresa não paga o ISS ao município sobre o preço. Um auto só o exige se
          desconsiderar o regime.
        </Alert>
      )}
    </Stack>
  );
}

interface LinhasDoMesProps {
  processoId: string;
  tributo: MesApurado['tributo'];
  /** None for a month that is being added. */
  mes?: MesApurado;
  edita: boolean;
  onClose: () => void;
}

export function LinhasDoMes({ processoId, tributo, mes, edita, onClose }: LinhasDoMesProps) {
  const salvar = useMutation(SalvarPlanilha);
  const form = useForm({ initialValues: valoresDo(mes) });
  const guardadas = mes?.linhas ?? [];

  async function enviar({ competencia, linhas: digitadas }: Valores) {
    const linhas = digitadas.map(({ base, aliquota, principal, pagoPorFora, vencimento, ...linha }) => ({
      ...{
        ...linha,
        competencia,
        tributo: tributo.codigo,
        pagoPorFora: pagoPorFora || null,
        vencimento: vencimento || null,
      },
      ...(tributo.dosLivros ? { base, aliquota } : { principal }),
    }));
    const excluirIds = guardadas.flatMap(({ id, autuado }) =>
      autuado || linhas.some((linha) => linha.id === id) ? [] : id,
    );
    await salvar({ input: { processoId, linhas, excluirIds } });
    onClose();
  }

  return (
    <Dialog title={mes ? nomeDoMes(mes) : tributo.nome} size="xl" onClose={onClose}>
      <Stack>
        {mes && <JaSabido mes={mes} linhas={guardadas.filter(({ autuado }) => !edita || autuado)} />}
        {edita && (
          <Form form={form} submit="Salvar a apuração" onSubmit={enviar} onCancel={onClose}>
            {!mes && (
              <MonthInput label="Mês do fato gerador" required data-autofocus {...form.getInputProps('competencia')} />
            )}
            {tributo.dosLivros && (
              <Text size="sm" fw={550}>
                Informe tudo o que era devido no mês, com o que já foi declarado. A diferença é calculada ao salvar.
              </Text>
            )}
            {form.values.linhas.map((_, indice) => (
              <CamposDaLinha
                key={indice}
                form={form}
                indice={indice}
                dosLivros={tributo.dosLivros}
                comVencimento={!mes?.vencimento}
              />
            ))}
            <Group>
              <AddButton onClick={() => form.insertListItem('linhas', valoresDa())}>Incluir linha</AddButton>
            </Group>
          </Form>
        )}
      </Stack>
    </Dialog>
  );
}
