import { Button, Group, NativeSelect, SimpleGrid } from '@mantine/core';
import { IconFileTypeCsv } from '@tabler/icons-react';
import { useState } from 'react';
import { anoDe, deslocarMes, mesDe } from '@core/kernel';
import { AbrirPdf } from '../AbrirPdf';
import { useQuery } from '../api';
import { useToday } from '../session';
import { Loaded, Section } from '../ui';
import { LivroDaEmpresa } from './escrituracao.generated';

const ANOS = 7;

const MESES = 'Janeiro Fevereiro Março Abril Maio Junho Julho Agosto Setembro Outubro Novembro Dezembro'
  .split(' ')
  .map((label, indice) => ({ label, value: String(indice + 1).padStart(2, '0') }));

export default function LivroFiscal({ empresaId }: { empresaId: string }) {
  const hoje = useToday();
  const passado = deslocarMes(mesDe(hoje), -1);
  const [ano, setAno] = useState(passado.slice(0, 4));
  const [mes, setMes] = useState(passado.slice(5));
  const query = useQuery(LivroDaEmpresa, { id: empresaId, de: `${ano}-${mes || '01'}`, ate: `${ano}-${mes || '12'}` });
  const anos = Array.from({ length: ANOS }, (_, atras) => String(anoDe(hoje) - atras));
  return (
    <Section
      title="Serviços prestados e tomados"
      description="Cada documento prestado e tomado, os totais e a situação da declaração de cada mês."
    >
      <SimpleGrid cols={2} maw={420}>
        <NativeSelect
          label="Mês"
          data={[{ value: '', label: 'O ano todo' }, ...MESES]}
          value={mes}
          onChange={({ target }) => setMes(target.value)}
        />
        <NativeSelect label="Ano" data={anos} value={ano} onChange={({ target }) => setAno(target.value)} />
      </SimpleGrid>
      <Loaded query={query}>
        {({ empresa }) =>
          empresa &&
          !query.isPlaceholderData && (
            <Group gap="xs">
              <AbrirPdf href={empresa.livroFiscal.pdf} variant="filled">
                Baixar o livro
              </AbrirPdf>
              <Button
                component="a"
                href={empresa.livroFiscal.csv}
                variant="default"
                leftSection={<IconFileTypeCsv size={20} aria-hidden />}
              >
                Baixar a planilha
              </Button>
            </Group>
          )
        }
      </Loaded>
    </Section>
  );
}
